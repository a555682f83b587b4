package dev.ghostband.engine.state;

import dev.ghostband.regions.math.KeyOrder;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Box;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The particles of all regions at one step, read in pieces: by id and wrapped into the box, whatever the layout. */
public final class Snapshot {
    public static final int PIECE_SIZE = 8192;

    private final Header header;
    private final List<Particles> parts;

    /** The row of each part's first particle when the parts are laid end to end, and then the total. */
    private final int[] firstRows;

    private @Nullable KeyOrder order;

    /** All of a snapshot but its particles. */
    public record Header(long step, double time, Box box, List<String> types, SortedMap<String, Long> counters) {}

    /** The parts must not change while the snapshot is in use. */
    public Snapshot(Header header, List<Particles> parts) {
        this.header = header;
        this.parts = parts;
        firstRows = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            firstRows[part + 1] = Math.addExact(firstRows[part], parts.get(part).size());
        }
    }

    public Header header() {
        return header;
    }

    public Schema schema() {
        return parts.get(0).schema();
    }

    public int size() {
        return firstRows[parts.size()];
    }

    /** Each piece is valid only during its call. Several threads may do this at once. */
    public void forEachPiece(Consumer<Particles> consumer) {
        KeyOrder byId = order();
        Particles piece = new Particles(schema());
        int[] partOf = new int[PIECE_SIZE];
        int[] rowOf = new int[PIECE_SIZE];
        for (int from = 0; from < size(); from += PIECE_SIZE) {
            int count = Math.min(PIECE_SIZE, size() - from);
            locate(byId, from, count, partOf, rowOf);
            piece.gather(parts, partOf, rowOf, count);
            header.box().wrap(piece);
            consumer.accept(piece);
        }
    }

    private void locate(KeyOrder byId, int from, int count, int[] partOf, int[] rowOf) {
        for (int k = 0; k < count; k++) {
            int row = byId.row(from + k);
            int part = 0;
            for (int step = Integer.highestOneBit(parts.size()); step > 0; step >>= 1) {
                part += part + step < parts.size() && firstRows[part + step] <= row ? step : 0;
            }
            partOf[k] = part;
            rowOf[k] = row - firstRows[part];
        }
    }

    private synchronized KeyOrder order() {
        if (order == null) {
            long[] ids = new long[size()];
            for (int part = 0; part < parts.size(); part++) {
                System.arraycopy(
                        parts.get(part).ids(),
                        0,
                        ids,
                        firstRows[part],
                        parts.get(part).size());
            }
            order = new KeyOrder(ids, ids.length);
        }
        return order;
    }
}
