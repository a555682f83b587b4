package dev.ghostband.physics.eam;

import static dev.ghostband.regions.math.Lanes.COUNT;

import dev.ghostband.physics.pair.BlockDistances;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What the pass over the densities leaves for the pass over the forces, so that no table is read twice. A pair's force over its distance is
 * {@code ofSelf} and {@code ofOther} times the two atoms' slopes of embedding energy, plus {@code direct}.
 */
final class EamTerms {
    private final boolean oneType;

    /** For each listed block, as in {@link BlockDistances}. */
    final IntList selves = new IntList();

    final IntList blocks = new IntList();

    /** For each pair, its lane in its batch. */
    final IntList lanes = new IntList();

    /** For each batch, where its blocks end, and then its pairs. */
    final IntList ends = new IntList();

    private double[] ofSelf = {};
    private double[] ofOther = {};
    private double[] direct = {};

    EamTerms(boolean oneType) {
        this.oneType = oneType;
    }

    void clear() {
        Stream.of(selves, blocks, lanes, ends).forEach(IntList::clear);
    }

    /** Makes room for a batch's terms, and returns where they go. */
    int add(BlockDistances batch, int[] lanesOfPairs, int pairs) {
        int at = lanes.size();
        append(selves, batch.selves(), batch.size());
        append(blocks, batch.blocks(), batch.size());
        append(lanes, lanesOfPairs, pairs);
        ends.add(blocks.size());
        ends.add(lanes.size());
        if (direct.length < lanes.size() + COUNT) {
            direct = Arrays.copyOf(direct, Capacity.grown(lanes.size() + lanes.size() / 4L + COUNT));
            ofSelf = Arrays.copyOf(ofSelf, direct.length);
            ofOther = oneType ? ofSelf : Arrays.copyOf(ofOther, direct.length);
        }
        return at;
    }

    private static void append(IntList list, int[] numbers, int count) {
        System.arraycopy(numbers, 0, list.reserve(count), list.size(), count);
        list.resize(list.size() + count);
    }

    double[] ofSelf() {
        return ofSelf;
    }

    double[] ofOther() {
        return ofOther;
    }

    double[] direct() {
        return direct;
    }
}
