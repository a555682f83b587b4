package dev.ghostband.regions.search;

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
    private final Particles particles;
    private final Channel channel;
    private final IntList starts = new IntList();
    private final IntList partners = new IntList();
    private final SortedMap<Double, PairList> weighted = new TreeMap<>();

    Exclusions(Particles particles, Channel channel) {
        this.particles = particles;
        this.channel = channel;
    }

    void resolve(RowIndex index) {
        Attachments attachments = particles.attachments(channel);
        starts.clear();
        partners.clear();
        weighted.values().forEach(PairList::clear);
        for (int row = 0, size = particles.size(); row < size; row++) {
            starts.add(partners.size());
            add(row, attachments.words(), attachments.offset(row), attachments.length(row), index);
        }
        starts.add(partners.size());
    }

    private void add(int row, long[] words, int from, int length, RowIndex index) {
        for (int at = from; at < from + length; at += 2) {
            for (int other = index.first(words[at]); other != RowIndex.NONE; other = index.next(other)) {
                if (other > row) {
                    partners.add(other);
                    if (words[at + 1] != 0) {
                        weighted.computeIfAbsent(Double.longBitsToDouble(words[at + 1]), weight -> new PairList())
                                .add(row, other);
                    }
                }
            }
        }
    }

    /** Where each owned row's partners begin in {@link #partners}. The next row's start is their end. */
    int[] starts() {
        return starts.array();
    }

    /** Each pair is under its lower row, as in a {@link BlockList}. */
    int[] partners() {
        return partners.array();
    }

    /** One of them must be an owned row. */
    boolean has(int first, int second) {
        int row = Math.min(first, second);
        int other = Math.max(first, second);
        boolean found = false;
        for (int place = starts.get(row), end = starts.get(row + 1); place < end; place++) {
            found |= partners.get(place) == other;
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
