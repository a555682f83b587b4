package dev.ghostband.regions.search;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Particles;
import java.util.Arrays;

/** Finds the rows that a particle has in one region, by its id: its own if the region owns it, and then those of its ghosts. */
public final class RowIndex {
    public static final int NONE = -1;

    private final Particles particles;

    /** Open addressing. A slot holds a row, whose id tells whether it is the wanted one. */
    private int[] slots = {};

    private int[] nextRows = {};
    private int shift;

    RowIndex(Particles particles) {
        this.particles = particles;
    }

    void build() {
        int rows = particles.size() + particles.ghosts();
        int length = Math.multiplyExact(4, Integer.highestOneBit(rows + 1));
        slots = slots.length == length ? slots : new int[length];
        shift = Long.numberOfLeadingZeros(length) + 1;
        nextRows = Capacity.atLeast(nextRows, rows);
        Arrays.fill(slots, NONE);
        for (int row = rows - 1; row >= 0; row--) {
            int slot = slotOf(particles.id(row));
            nextRows[row] = slots[slot];
            slots[slot] = row;
        }
    }

    private int slotOf(long id) {
        long[] ids = particles.ids();
        int slot = (int) ((id * 0x9e3779b97f4a7c15L) >>> shift);
        while (slots[slot] != NONE && ids[slots[slot]] != id) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** The lowest, or {@link #NONE}. */
    public int first(long id) {
        return slots[slotOf(id)];
    }

    /** The same particle's next row, or {@link #NONE}. */
    public int next(int row) {
        return nextRows[row];
    }
}
