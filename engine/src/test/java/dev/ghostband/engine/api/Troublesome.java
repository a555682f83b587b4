package dev.ghostband.engine.api;

import dev.ghostband.regions.api.PairForce;
import dev.ghostband.regions.api.PairForceProvider;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** A force that throws, or with the parameter {@code hang} never returns, or takes the seconds of the parameter {@code slow}. */
public final class Troublesome implements PairForceProvider {
    @Override
    public String name() {
        return "troublesome";
    }

    @Override
    public PairForce between(String firstType, String secondType, Map<String, Double> parameters) {
        boolean hangs = parameters.containsKey("hang");
        return new PairForce() {
            @Override
            public double cutoff() {
                return 1.5;
            }

            @Override
            public double force(double distance) {
                if (parameters.containsKey("slow")) {
                    LockSupport.parkNanos((long) (parameters.get("slow") * 1e9));
                    return 0;
                }
                while (hangs) {
                    LockSupport.park();
                }
                throw new ArithmeticException("no force here");
            }

            @Override
            public double energy(double distance) {
                return 0;
            }
        };
    }
}
