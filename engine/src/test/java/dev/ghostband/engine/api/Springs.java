package dev.ghostband.engine.api;

import dev.ghostband.regions.api.PairForce;
import dev.ghostband.regions.api.PairForceProvider;
import java.util.Map;

/** Soft spheres that push each other apart, unlike types twice as hard. */
public final class Springs implements PairForceProvider {
    record Spring(double stiffness, double cutoff) implements PairForce {
        @Override
        public double force(double distance) {
            return stiffness * (cutoff - distance);
        }

        @Override
        public double energy(double distance) {
            return 0.5 * stiffness * (cutoff - distance) * (cutoff - distance);
        }
    }

    @Override
    public String name() {
        return "springs";
    }

    @Override
    public PairForce between(String firstType, String secondType, Map<String, Double> parameters) {
        if (!parameters.containsKey("stiffness")) {
            throw new IllegalArgumentException("give a stiffness");
        }
        return new Spring(parameters.get("stiffness") * (firstType.equals(secondType) ? 1 : 2), 1.5);
    }
}
