package dev.ghostband.engine.checkpoint;

/** A checkpoint's bytes are not what was written. */
public final class DamagedException extends RuntimeException {
    DamagedException(String reason) {
        super(reason);
    }
}
