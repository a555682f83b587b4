package dev.ghostband.engine.run;

/** A run did not come to the end of a step in time to stop cleanly. Its threads may still be running, so the process must end. */
public final class StepAbandonedException extends RuntimeException {
    StepAbandonedException() {
        super(
                "the run was asked to stop, but its step or setup did not end within time.grace, and is given up; the same command"
                        + " goes on from the newest checkpoint, if there is one. If steps are simply this long, raise time.grace");
    }
}
