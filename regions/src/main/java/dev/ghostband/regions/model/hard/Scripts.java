package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.ghost.Notes;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * What the owners of a region's ghosts say that those did in the open window. A line of a script is an event's time, the
 * partner's id and the velocity after it. A ghost follows its script for as long as its events here agree with it.
 */
final class Scripts implements Notes {
    static final int NONE = -1;

    private static final int TIME = 0;
    private static final int OTHER_ID = 1;
    private static final int VELOCITY = 2;
    private static final int LINE = 5;

    private final Paths paths;
    private final Journal journal;
    private final IntList ghostsWithScripts = new IntList();
    private final IntList unread = new IntList();
    private long[] words = {};
    private int used;

    // By ghost, counted from the first.
    private int[] starts = {};
    private int[] lengths = {};

    /** How many of a ghost's first events are those of its script. */
    private int[] agreed = {};

    Scripts(Paths paths, Journal journal) {
        this.paths = paths;
        this.journal = journal;
    }

    /** For new rows; there are no scripts. */
    void reset() {
        int ghosts = paths.rows() - paths.owned();
        starts = Capacity.atLeast(starts, ghosts);
        lengths = Capacity.atLeast(lengths, ghosts);
        agreed = Capacity.atLeast(agreed, ghosts);
    }

    void clear() {
        for (int k = 0; k < ghostsWithScripts.size(); k++) {
            lengths[ghostsWithScripts.get(k)] = 0;
            agreed[ghostsWithScripts.get(k)] = 0;
        }
        ghostsWithScripts.clear();
        unread.clear();
        used = 0;
    }

    @Override
    public boolean has(int row) {
        return journal.news().get(row);
    }

    /** The last line comes first, as the journal is chained backwards. */
    @Override
    public void write(int row, LongConsumer out) {
        out.accept(journal.depth(row));
        double[] after = paths.values();
        int at = Paths.at(row);
        for (int entry = journal.latest(row); entry != Journal.NONE; entry = journal.previous(entry)) {
            out.accept(Double.doubleToRawLongBits(journal.time(entry)));
            out.accept(journal.otherId(entry));
            for (int axis = 0; axis < 3; axis++) {
                out.accept(Double.doubleToRawLongBits(after[at + Paths.V + axis]));
            }
            after = journal.flights();
            at = Paths.at(entry);
        }
    }

    @Override
    public void read(int row, LongSupplier in) {
        int ghost = row - paths.owned();
        int lines = (int) in.getAsLong();
        if (used + (long) LINE * lines > words.length) {
            words = Arrays.copyOf(words, Capacity.grown(used + (long) LINE * lines));
        }
        for (int line = lines - 1; line >= 0; line--) {
            for (int word = 0; word < LINE; word++) {
                words[used + LINE * line + word] = in.getAsLong();
            }
        }
        starts[ghost] = used;
        lengths[ghost] = lines;
        used += LINE * lines;
        ghostsWithScripts.add(ghost);
        unread.add(row);
        agreed[ghost] = countAgreed(row, ghost);
    }

    private int countAgreed(int row, int ghost) {
        int count = journal.depth(row);
        double[] after = paths.values();
        int at = Paths.at(row);
        for (int entry = journal.latest(row), line = count - 1; line >= 0; entry = journal.previous(entry), line--) {
            if (line >= lengths[ghost] || !agrees(starts[ghost] + LINE * line, entry, after, at)) {
                count = line;
            }
            after = journal.flights();
            at = Paths.at(entry);
        }
        return count;
    }

    private boolean agrees(int line, int entry, double[] after, int at) {
        return time(line) == journal.time(entry)
                && otherId(line) == journal.otherId(entry)
                && velocity(line, 0) == after[at + Paths.V]
                && velocity(line, 1) == after[at + Paths.V + 1]
                && velocity(line, 2) == after[at + Paths.V + 2];
    }

    /** The ghosts whose scripts have come since the caller last cleared this. */
    IntList unread() {
        return unread;
    }

    /** Takes note of the event that a ghost has just had. */
    void compareLatest(int row) {
        int ghost = row - paths.owned();
        int before = journal.depth(row) - 1;
        if (agreed[ghost] >= before) {
            boolean same = before < lengths[ghost]
                    && agrees(starts[ghost] + LINE * before, journal.latest(row), paths.values(), Paths.at(row));
            agreed[ghost] = same ? before + 1 : before;
        }
    }

    /** How many of a ghost's events, from the first, are those of its script. */
    int agreed(int row) {
        return Math.min(agreed[row - paths.owned()], journal.depth(row));
    }

    /** The first line that a ghost has not followed, or {@link #NONE}. */
    int firstOpenLine(int row) {
        int ghost = row - paths.owned();
        return agreed(row) < lengths[ghost] ? starts[ghost] + LINE * agreed(row) : NONE;
    }

    /** The line that a ghost is to follow next; {@link #NONE} if there is none, or it has left its script. */
    int nextLine(int row) {
        return agreed(row) == journal.depth(row) ? firstOpenLine(row) : NONE;
    }

    double time(int line) {
        return Double.longBitsToDouble(words[line + TIME]);
    }

    long otherId(int line) {
        return words[line + OTHER_ID];
    }

    double velocity(int line, int axis) {
        return Double.longBitsToDouble(words[line + VELOCITY + axis]);
    }
}
