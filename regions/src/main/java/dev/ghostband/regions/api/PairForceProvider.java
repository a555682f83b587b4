package dev.ghostband.regions.api;

import java.util.Map;

/** Lets settings name a {@link PairForce}. It is found by {@link java.util.ServiceLoader}. */
public interface PairForceProvider {
    /** The value of {@code custom.force} that chooses it. */
    String name();

    /**
     * The force between particles of two types. It is asked once for each pair, with the names in alphabetical order.
     *
     * @param parameters the settings {@code custom.parameter.NAME}, by name
     * @throws IllegalArgumentException to refuse the run, with a message for the user
     */
    PairForce between(String firstType, String secondType, Map<String, Double> parameters);
}
