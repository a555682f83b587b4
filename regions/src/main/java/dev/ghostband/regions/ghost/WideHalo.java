package dev.ghostband.regions.ghost;

import dev.ghostband.regions.grid.Cuts;
import dev.ghostband.regions.grid.Direction;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Points;
import dev.ghostband.transport.link.Batch;

/**
 * Brings a region the points of others from any distance, without widening the ghost band that every step pays for. The points are passed
 * on from neighbour to neighbour, one axis after the other, so the corners need no messages of their own.
 */
public final class WideHalo {
    private final int region;
    private final Links links;
    private final Grid grid;
    private final double width;
    private final Points own;
    private final Points halo = new Points();

    /** What may still go to the low side and to the high side. */
    private final Points[] travelling = {new Points(), new Points()};

    private int axis;

    /** {@code own} are the points that this region offers. It gets all others that are within {@code width} of its borders, and periodic images. */
    public WideHalo(int region, Links links, Grid grid, double width, Points own) {
        this.region = region;
        this.links = links;
        this.grid = grid;
        this.width = width;
        this.own = own;
    }

    public void begin(int nextAxis) {
        axis = nextAxis;
        for (int way = 0; way < 2; way++) {
            travelling[way] = new Points();
            addNearBorder(own, 2 * way - 1, travelling[way]);
            addNearBorder(halo, 2 * way - 1, travelling[way]);
        }
    }

    private void addNearBorder(Points points, int side, Points into) {
        Cuts cuts = grid.along(axis);
        int slab = grid.slab(region, axis);
        double border = side < 0 ? cuts.low(slab) : cuts.high(slab);
        for (int point = 0; point < points.size(); point++) {
            if (side * (border - points.get(point, axis)) <= width) {
                into.addShifted(points, point, axis, cuts.shift(slab, side));
            }
        }
    }

    /** Returns whether it sent any point. A barrier and {@link #receive} must follow either way. */
    public boolean send() {
        links.sendAll((direction, batch) -> {
            for (int way = 0; way < 2; way++) {
                if (direction.equals(grid.linkOf(Direction.along(axis, 2 * way - 1)))) {
                    write(way, batch);
                }
            }
        });
        return travelling[0].size() + travelling[1].size() > 0;
    }

    private void write(int way, Batch batch) {
        for (int point = 0; point < travelling[way].size(); point++) {
            batch.putLong(way);
            for (int component = 0; component < 3; component++) {
                batch.putDouble(travelling[way].get(point, component));
            }
        }
    }

    public void receive() {
        Points[] arrived = {new Points(), new Points()};
        links.receiveAll(batch -> {
            while (batch.hasMore()) {
                Points into = arrived[(int) batch.getLong()];
                into.add(batch.getDouble(), batch.getDouble(), batch.getDouble());
                halo.addShifted(into, into.size() - 1, 0, 0);
            }
        });
        for (int way = 0; way < 2; way++) {
            travelling[way] = new Points();
            addNearBorder(arrived[way], 2 * way - 1, travelling[way]);
        }
    }

    public Points points() {
        return halo;
    }
}
