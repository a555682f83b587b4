package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Attachments;
import dev.ghostband.regions.particle.Channel;
import dev.ghostband.regions.particle.Particles;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The pairs that one region's neighbour lists leave out, such as bonded atoms. A particle's attachment in the channel has two words for each such
 * partner: its id, and the bits of the weight that the pair still has. Pairs with a weight above 0 get lists of their own.
 */
public final class Exclusions {
    private static final int RUN = 128;

    private final Particles particles;
    private final Channel channel;

    private final IntList pairs = new IntList();
    private final SortedMap<Double, PairList> weighted = new TreeMap<>();
    private int[] starts = {0};

    Exclusions(Particles particles, Channel channel) {
        this.particles = particles;
        this.channel = channel;
    }

    void resolve(RowIndex index) {
        int size = particles.size();
        starts = Capacity.atLeast(starts, size + 1L);
        pairs.clear();
        weighted.values().forEach(PairList::clear);
        for (int from = 0; from < size; from += RUN) {
            resolve(from, Math.min(size, from + RUN), index);
        }
    }

    private void resolve(int from, int to, RowIndex index) {
        Attachments attachments = particles.attachments(channel);
        long[] words = attachments.words();
        attachments.fetch(from, to);
        int[] rows = pairs.array();
        int size = pairs.size();
        for (int row = from; row < to; row++) {
            for (int at = attachments.offset(row), end = at + attachments.length(row); at < end; at += 2) {
                for (int other = index.first(words[at]); other != RowIndex.NONE; other = index.next(other)) {
                    if (size + 2 > rows.length) {
                        rows = pairs.reserve(size + 2 - pairs.size());
                    }
                    // Every pair is written and kept by a sign bit, as a branch would be mispredicted.
                    rows[size] = row;
                    rows[size + 1] = other;
                    size += 2 * ((row - other) >>> 31);
                    if (words[at + 1] != 0 && other > row) {
                        addWeighted(row, other, Double.longBitsToDouble(words[at + 1]));
                    }
                }
            }
            starts[row + 1] = size;
        }
        pairs.resize(size);
    }

    private void addWeighted(int row, int other, double weight) {
        weighted.computeIfAbsent(weight, unused -> new PairList()).add(row, other);
    }

    /** Where each owned row's {@link #pairs} begin. The next row's start is their end. */
    int[] starts() {
        return starts;
    }

    /** Two rows for each pair, which is under the lower one, as in a {@link ClusterList}. */
    int[] pairs() {
        return pairs.array();
    }

    /** One of them must be an owned row. */
    boolean has(int first, int second) {
        int row = Math.min(first, second);
        int other = Math.max(first, second);
        boolean found = false;
        for (int place = starts[row], end = starts[row + 1]; place < end; place += 2) {
            found |= pairs.get(place + 1) == other;
        }
        return found;
    }

    void removeFrom(PairList list) {
        int[] rows = list.rows().array();
        int kept = 0;
        for (int at = 0, end = list.rows().size(); at < end; at += 2) {
            rows[kept] = rows[at];
            rows[kept + 1] = rows[at + 1];
            kept += has(rows[at], rows[at + 1]) ? 0 : 2;
        }
        list.rows().resize(kept);
    }

    /** Half lists, by their weight. */
    SortedMap<Double, PairList> weighted() {
        return weighted;
    }
}
