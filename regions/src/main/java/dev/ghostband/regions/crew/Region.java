package dev.ghostband.regions.crew;

import dev.ghostband.regions.ghost.GhostExchange;
import dev.ghostband.regions.ghost.Links;
import dev.ghostband.regions.ghost.Migration;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.search.ColumnSweep;
import dev.ghostband.regions.search.Columns;
import dev.ghostband.regions.search.PairList;
import dev.ghostband.regions.search.PairSearch;
import dev.ghostband.transport.link.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One part of the box and the particles in it. One thread works on it, and it learns of others only by its links. */
public final class Region {
    private final int index;
    private final Particles particles;
    private final Migration migration;
    private final GhostExchange ghosts;
    private final PairSearch search;
    private final Columns columns;
    private final PairList farPairs = new PairList();

    Region(int index, Particles particles, Links links, int dimensions, Needs needs, Tuning tuning) {
        this.index = index;
        this.particles = particles;
        migration = new Migration(index, particles, links);
        ghosts = new GhostExchange(index, particles, links);
        search = tuning.search().get();
        boolean blocks = needs.blocks() && tuning.kernels() == Kernels.VECTOR && search instanceof ColumnSweep;
        columns = new Columns(particles, dimensions, blocks ? tuning.kernels().lanes() : 0);
    }

    /** Makes the grid's regions, joined by links, and deals out {@code all} particles, which lie in the box. */
    public static List<Region> deal(Particles all, Grid grid, Needs needs, Tuning tuning, Supplier<Link> newLink) {
        int[] owners = new int[all.size()];
        int[] counts = new int[grid.regions()];
        double[] x = all.column(Field.POSITION.get(0));
        double[] y = all.column(Field.POSITION.get(1));
        for (int row = 0; row < all.size(); row++) {
            owners[row] = grid.owner(x[row], y[row]);
            counts[owners[row]]++;
        }
        List<Links> links = Links.connect(grid, newLink);
        List<Region> regions = new ArrayList<>();
        for (int index = 0; index < grid.regions(); index++) {
            Particles owned = new Particles(all.schema());
            owned.reserve(Capacity.grown(counts[index]));
            regions.add(new Region(index, owned, links.get(index), grid.box().dimensions(), needs, tuning));
        }
        for (int row = 0; row < all.size(); row++) {
            regions.get(owners[row]).particles.addFrom(all, row);
        }
        return regions;
    }

    public int index() {
        return index;
    }

    public Particles particles() {
        return particles;
    }

    public Columns columns() {
        return columns;
    }

    /** Replaces the list with the pairs in range, as of the last regrouping. */
    public void findPairs(PairList into) {
        into.clear();
        search.find(columns, into);
    }

    /** The pairs with an oversized sphere, each an owned row and a ghost of its own. No search finds these. */
    public PairList farPairs() {
        return farPairs;
    }

    Migration migration() {
        return migration;
    }

    GhostExchange ghosts() {
        return ghosts;
    }
}
