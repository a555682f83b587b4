package dev.ghostband.engine.run;

/**
 * What is to happen at one step, between steps.
 *
 * @param next the step to stop at again, unless an alert comes first
 */
record Agenda(boolean statistics, boolean progress, boolean frame, boolean checkpoint, boolean last, long next) {
    boolean needsTally() {
        return statistics || progress;
    }

    /** The last step's particles no longer change, so they need no snapshot. */
    boolean needsSnapshot() {
        return !last && (frame || checkpoint);
    }

    boolean observes() {
        return needsTally() || needsSnapshot() || last;
    }
}
