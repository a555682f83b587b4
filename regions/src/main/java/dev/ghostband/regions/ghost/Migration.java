package dev.ghostband.regions.ghost;

import dev.ghostband.regions.grid.Direction;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.ParticleCodec;
import dev.ghostband.regions.particle.Particles;

/** Hands particles that have left a region to its neighbours, one hop at a time, with all that they carry. */
public final class Migration {
    /** Bounds the batches when the cuts move far; the rest leave in later rounds. */
    private static final int MAX_PER_ROUND = 1 << 14;

    private final int region;
    private final Particles particles;
    private final Links links;
    private final IntList leaving = new IntList();
    private final IntList headings = new IntList();

    public Migration(int region, Particles particles, Links links) {
        this.region = region;
        this.particles = particles;
        this.links = links;
    }

    /** Sends off wrapped particles that belong elsewhere; returns whether another round is needed. */
    public boolean send(Grid grid) {
        leaving.clear();
        headings.clear();
        boolean unfinished = grid.regions() > 1 && chooseLeavers(grid);
        links.sendAll((direction, batch) -> {
            for (int k = 0; k < leaving.size(); k++) {
                if (headings.get(k) == direction.index()) {
                    ParticleCodec.pack(particles, leaving.get(k), batch);
                }
            }
        });
        for (int k = leaving.size() - 1; k >= 0; k--) {
            particles.remove(leaving.get(k));
        }
        return unfinished;
    }

    private boolean chooseLeavers(Grid grid) {
        double[] x = particles.array(Field.POSITION.get(0));
        double[] y = particles.array(Field.POSITION.get(1));
        double west = grid.along(0).low(grid.slab(region, 0));
        double east = grid.along(0).high(grid.slab(region, 0));
        double south = grid.along(1).low(grid.slab(region, 1));
        double north = grid.along(1).high(grid.slab(region, 1));
        boolean unfinished = false;
        for (int row = 0, size = particles.size(); row < size; row++) {
            if (x[row] < west || x[row] >= east || y[row] < south || y[row] >= north) {
                if (leaving.size() == MAX_PER_ROUND) {
                    return true;
                }
                unfinished |= route(grid, row, x[row], y[row]);
            }
        }
        return unfinished;
    }

    private boolean route(Grid grid, int row, double x, double y) {
        int hopsX = grid.along(0).hops(grid.slab(region, 0), grid.along(0).slabOf(x));
        int hopsY = grid.along(1).hops(grid.slab(region, 1), grid.along(1).slabOf(y));
        leaving.add(row);
        headings.add(Direction.of(Integer.signum(hopsX), Integer.signum(hopsY)).index());
        return Math.abs(hopsX) > 1 || Math.abs(hopsY) > 1;
    }

    public void receive() {
        links.receiveAll(batch -> ParticleCodec.unpack(batch, particles));
    }
}
