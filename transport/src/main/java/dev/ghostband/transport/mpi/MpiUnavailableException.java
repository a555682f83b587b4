package dev.ghostband.transport.mpi;

/** The process was started as one of several, and cannot reach the others. */
public final class MpiUnavailableException extends RuntimeException {
    MpiUnavailableException(String message) {
        super(message);
    }
}
