package example;

import dev.ghostband.regions.api.PairForce;
import dev.ghostband.regions.api.PairForceProvider;
import java.util.Map;

/** The Morse potential, with a well of depth 1 at the distance 1. */
public final class Morse implements PairForceProvider {
    @Override
    public String name() {
        return "morse";
    }

    @Override
    public PairForce between(String firstType, String secondType, Map<String, Double> parameters) {
        return new Well(parameters.getOrDefault("stiffness", 6.0), 2);
    }

    record Well(double stiffness, double cutoff) implements PairForce {
        @Override
        public double force(double distance) {
            double decay = decay(distance);
            return 2 * stiffness * decay * (decay - 1);
        }

        @Override
        public double energy(double distance) {
            double decay = decay(distance);
            return decay * (decay - 2);
        }

        private double decay(double distance) {
            return StrictMath.exp(stiffness * (1 - distance));
        }
    }
}
