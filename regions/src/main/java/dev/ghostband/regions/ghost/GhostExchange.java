package dev.ghostband.regions.ghost;

import dev.ghostband.regions.grid.Cuts;
import dev.ghostband.regions.grid.Direction;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.link.Batch;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Keeps a region's ghosts: copies of the particles that lie within the ghost band outside its borders.
 *
 * <p>A rebuild chooses the particles to send, the send band, and sends all their fields. Until the next rebuild only changed fields are sent, for
 * the same particles in the same order.
 */
public final class GhostExchange {
    private static final int SIDES = 3;

    private final int region;
    private final Particles particles;
    private final Links links;

    /** The rows to send, by direction. */
    private final IntList[] sendBand = new IntList[Direction.ALL.size()];

    /** This is 1 if z is uncut, as each link then also carries the lists above and below its direction's, and otherwise 0. */
    private int spread;

    /** What is added to a coordinate on its way, by axis and side. */
    private final double[][] shifts = new double[3][SIDES];

    /** The row of each ghost, in order of arrival. */
    private final IntList arrivals = new IntList();

    private int[] moved = {};
    private int received;

    private final boolean foldsImages;
    private final OwnImages ownImages = new OwnImages();

    /** By direction: whether what is sent there comes back to this region as {@link OwnImages}. */
    private final boolean[] comesBack = new boolean[Direction.ALL.size()];

    /** By direction: where its rows begin among the own images, if they come back. */
    private final int[] firstImages = new int[Direction.ALL.size()];

    public GhostExchange(int region, Particles particles, Links links, boolean foldsImages) {
        this.foldsImages = foldsImages;
        this.region = region;
        this.particles = particles;
        this.links = links;
        Arrays.setAll(sendBand, k -> new IntList());
    }

    /** Chooses the particles within {@code width} of a border, or {@code acrossCuts} on an axis that is cut, and sends their ids and {@code carried} fields. */
    public void sendBorders(Grid grid, double width, double acrossCuts, List<Field> carried) {
        chooseSendBand(grid, width, acrossCuts);
        links.sendAll((direction, batch) -> {
            write(direction, carried, batch);
            for (int list = direction.index() - spread; list <= direction.index() + spread; list++) {
                IntList rows = sendBand[list];
                for (int k = 0; k < rows.size(); k++) {
                    batch.putLong(particles.id(rows.get(k)));
                }
            }
            batch.putLong(comesBack[direction.index()] ? direction.index() : -1);
        });
    }

    /** Appends the ghosts that the neighbours have sent. */
    public void receiveBorders(List<Field> carried) {
        particles.dropGhosts();
        arrivals.clear();
        ownImages.clear();
        links.receiveAll(batch -> {
            int count = (int) batch.getLong();
            int first = particles.addGhosts(count, carried);
            received = arrivals.size();
            for (int k = 0; k < count; k++) {
                arrivals.add(first + k);
            }
            read(count, carried, batch);
            for (int k = 0; k < count; k++) {
                particles.ids()[first + k] = batch.getLong();
            }
            noteOwnImages((int) batch.getLong(), first);
        });
    }

    /** {@code direction} is where this region sent the ghosts from row {@code first} on, or -1 if they are no images of its own. */
    private void noteOwnImages(int direction, int first) {
        for (int list = direction - spread, ghost = first; direction >= 0 && list <= direction + spread; list++) {
            IntList rows = sendBand[list];
            firstImages[list] = ownImages.count();
            for (int k = 0; k < rows.size(); k++) {
                ownImages.add(ghost++, rows.get(k));
            }
        }
    }

    public OwnImages ownImages() {
        return ownImages;
    }

    /** Follows a sort that moved the ghost at row {@code order[k]} to the k-th ghost row; returns where any row went. */
    public IntUnaryOperator follow(int[] order) {
        int first = particles.size();
        moved = Capacity.atLeast(moved, particles.ghosts());
        for (int k = 0; k < particles.ghosts(); k++) {
            moved[order[k] - first] = first + k;
        }
        for (int k = 0; k < arrivals.size(); k++) {
            arrivals.array()[k] = moved[arrivals.get(k) - first];
        }
        IntUnaryOperator newRow = row -> row < first ? row : moved[row - first];
        ownImages.follow(newRow, first, particles.ghosts());
        return newRow;
    }

    /** Own images are refreshed in place. Their batch holds only the complement of their count. */
    public void send(List<Field> fields) {
        links.sendAll((direction, batch) -> {
            if (comesBack[direction.index()]) {
                refreshImages(direction, fields);
                batch.putLong(~bandSize(direction));
            } else {
                write(direction, fields, batch);
            }
        });
    }

    public void receive(List<Field> fields) {
        received = 0;
        links.receiveAll(batch -> {
            int count = (int) batch.getLong();
            if (count < 0) {
                received += ~count;
            } else {
                read(count, fields, batch);
            }
        });
    }

    /** Sends the notes of the send band. A batch is its count of rows, then each note after its row's place in that count. */
    public void send(GhostMessages messages) {
        links.sendAll((direction, batch) -> {
            batch.putLong(bandSize(direction));
            LongConsumer words = batch::putLong;
            int place = 0;
            for (int list = direction.index() - spread; list <= direction.index() + spread; list++) {
                IntList rows = sendBand[list];
                for (int k = 0; k < rows.size(); k++, place++) {
                    if (messages.has(rows.get(k))) {
                        batch.putLong(place);
                        messages.write(rows.get(k), words);
                    }
                }
            }
        });
    }

    public void receive(GhostMessages messages) {
        received = 0;
        links.receiveAll(batch -> {
            int count = (int) batch.getLong();
            LongSupplier words = batch::getLong;
            while (batch.hasMore()) {
                messages.read(arrivals.get(received + (int) batch.getLong()), words);
            }
            received += count;
        });
    }

    private long bandSize(Direction link) {
        long size = 0;
        for (int list = link.index() - spread; list <= link.index() + spread; list++) {
            size += sendBand[list].size();
        }
        return size;
    }

    private void write(Direction direction, List<Field> fields, Batch batch) {
        batch.putLong(bandSize(direction));
        for (Field field : fields) {
            for (int list = direction.index() - spread; list <= direction.index() + spread; list++) {
                IntList rows = sendBand[list];
                batch.putShifted(particles.array(field), rows.array(), 0, rows.size(), shift(field, list));
            }
        }
    }

    private void refreshImages(Direction direction, List<Field> fields) {
        for (Field field : fields) {
            for (int list = direction.index() - spread; list <= direction.index() + spread; list++) {
                int first = firstImages[list];
                ownImages.refresh(particles.array(field), first, first + sendBand[list].size(), shift(field, list));
            }
        }
    }

    /** What is added to a field on its way in one direction. Adding -0.0 changes no number, not even a zero's sign. */
    private double shift(Field field, int direction) {
        int axis = Field.POSITION.indexOf(field);
        return axis < 0 ? -0.0 : shifts[axis][Direction.ALL.get(direction).side(axis) + 1];
    }

    private void read(int count, List<Field> fields, Batch batch) {
        for (Field field : fields) {
            batch.getScattered(particles.array(field), arrivals.array(), received, received + count);
        }
        received += count;
    }

    /** Takes up the box's periodic lengths. */
    public void findShifts(Grid grid) {
        for (int axis = 0; axis < grid.box().dimensions(); axis++) {
            for (int side = -1; side <= 1; side++) {
                shifts[axis][side + 1] = grid.along(axis).shift(grid.slab(region, axis), side);
            }
        }
    }

    private void chooseSendBand(Grid grid, double width, double acrossCuts) {
        for (IntList rows : sendBand) {
            rows.clear();
        }
        spread = grid.slabs(2) > 1 ? 0 : 1;
        for (Direction direction : Direction.ALL) {
            comesBack[direction.index()] = foldsImages && grid.neighbour(region, direction) == region;
        }
        double[] low = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double[] high = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        int dimensions = grid.box().dimensions();
        for (int axis = 0; axis < dimensions; axis++) {
            Cuts cuts = grid.along(axis);
            int slab = grid.slab(region, axis);
            low[axis] = cuts.low(slab) + (cuts.slabs() > 1 ? acrossCuts : width);
            high[axis] = cuts.high(slab) - (cuts.slabs() > 1 ? acrossCuts : width);
        }
        findShifts(grid);
        double[] x = particles.array(Field.POSITION.get(0));
        double[] y = particles.array(Field.POSITION.get(1));
        double[] z = particles.array(Field.POSITION.get(dimensions - 1));
        for (int row = 0, size = width > 0 ? particles.size() : 0; row < size; row++) {
            int sidesX = sides(x[row], low[0], high[0]);
            int sidesY = sides(y[row], low[1], high[1]);
            int sidesZ = sides(z[row], low[2], high[2]);
            if ((sidesX | sidesY | sidesZ) != 0b010) {
                addToSendBand(row, sidesX, sidesY, sidesZ);
            }
        }
    }

    /** A bit for each of the low side, the middle (always) and the high side. */
    private static int sides(double x, double low, double high) {
        return (x <= low ? 0b001 : 0) | 0b010 | (x >= high ? 0b100 : 0);
    }

    private void addToSendBand(int row, int sidesX, int sidesY, int sidesZ) {
        int unshifted = Direction.HERE.index();
        for (int ys = sidesY; ys != 0; ys &= ys - 1) {
            for (int xs = sidesX; xs != 0; xs &= xs - 1) {
                int direction = Integer.numberOfTrailingZeros(xs) + SIDES * Integer.numberOfTrailingZeros(ys);
                for (int zs = sidesZ; zs != 0; zs &= zs - 1) {
                    int list = direction * SIDES + Integer.numberOfTrailingZeros(zs);
                    // Opposite directions lie on either side of the unshifted list.
                    if (list > unshifted || (list < unshifted && !comesBack[list])) {
                        sendBand[list].add(row);
                    }
                }
            }
        }
    }

    /** The rows of the ghosts that the neighbours sent. */
    public IntStream rows() {
        return Arrays.stream(arrivals.array(), 0, arrivals.size());
    }
}
