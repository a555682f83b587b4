package dev.ghostband.physics.step;

import java.util.Arrays;

/** A user's own force threw an exception. */
public final class UserForceException extends RuntimeException {
    public UserForceException(Object force, double distance, RuntimeException cause) {
        super(
                "the force " + force.getClass().getName() + " threw " + cause + " at a distance of " + (float) distance
                        + Arrays.stream(cause.getStackTrace())
                                .findFirst()
                                .map(frame -> ", in " + frame)
                                .orElse(""),
                cause);
    }
}
