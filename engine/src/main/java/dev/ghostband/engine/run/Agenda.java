package dev.ghostband.engine.run;

import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What is to happen at one step, between steps.
 *
 * @param efforts whether every region is to say how its work goes
 * @param next the step to stop at again, unless an alert comes first
 */
record Agenda(
        boolean statistics,
        boolean progress,
        boolean efforts,
        boolean frame,
        boolean checkpoint,
        boolean last,
        long next) {
    static Agenda of(long[] words) {
        return new Agenda(words[0] > 0, words[1] > 0, words[2] > 0, words[3] > 0, words[4] > 0, words[5] > 0, words[6]);
    }

    long[] toWords() {
        return LongStream.concat(
                        Stream.of(statistics, progress, efforts, frame, checkpoint, last)
                                .mapToLong(due -> due ? 1 : 0),
                        LongStream.of(next))
                .toArray();
    }

    boolean needsTally() {
        return statistics || progress;
    }

    /** The last step's particles no longer change, so they need no snapshot. */
    boolean needsSnapshot() {
        return !last && (frame || checkpoint);
    }

    boolean observes() {
        return needsTally() || needsSnapshot() || efforts || last;
    }
}
