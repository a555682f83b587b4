package dev.ghostband.regions.model;

/** The run cannot go on, because its numbers have stopped meaning anything. */
public final class BlowUpException extends RuntimeException {
    public BlowUpException(long step, String what) {
        super("at step " + step + ", " + what + "; particles may overlap, or time.step may be too long");
    }
}
