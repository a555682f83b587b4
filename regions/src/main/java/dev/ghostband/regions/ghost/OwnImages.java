package dev.ghostband.regions.ghost;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.math.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The ghosts that are periodic images of a region's own particles, where the region spans a periodic axis. If every part can fold the force
 * on such an image back onto its particle, only one of each two opposite faces gets images, and a pair across them is computed once.
 * Otherwise this is empty, and they are ghosts like any other.
 */
public final class OwnImages {
    public static final int NONE = -1;

    private final IntList ghosts = new IntList();
    private final IntList owners = new IntList();
    private int[] ownerOfGhost = {};
    private int firstGhost;
    private int ghostCount;

    void clear() {
        ghosts.clear();
        owners.clear();
        ghostCount = 0;
    }

    void add(int ghost, int owner) {
        ghosts.add(ghost);
        owners.add(owner);
    }

    /** The {@code count} ghosts from row {@code first} on have been sorted. */
    void follow(IntUnaryOperator newRow, int first, int count) {
        firstGhost = first;
        ghostCount = ghosts.size() == 0 ? 0 : count;
        ownerOfGhost = Capacity.atLeast(ownerOfGhost, ghostCount);
        Arrays.fill(ownerOfGhost, 0, ghostCount, NONE);
        for (int k = 0; k < ghosts.size(); k++) {
            ghosts.array()[k] = newRow.applyAsInt(ghosts.get(k));
            ownerOfGhost[ghosts.get(k) - first] = owners.get(k);
        }
    }

    public int count() {
        return ghosts.size();
    }

    /** The row of the k-th image. */
    public int ghost(int k) {
        return ghosts.get(k);
    }

    /** The row of the k-th image's particle. */
    public int owner(int k) {
        return owners.get(k);
    }

    /** Gives each of the images [from, to) its particle's value plus {@code shift}. */
    void refresh(double[] values, int from, int to, double shift) {
        int[] into = ghosts.array();
        int[] sources = owners.array();
        for (int k = from; k < to; k++) {
            values[into[k]] = values[sources[k]] + shift;
        }
    }

    /** Adds each image's number, which is at its row plus {@code shift}, to its particle's. */
    public void fold(double[] ofImages, int shift, double[] ofOwners) {
        int[] from = ghosts.array();
        int[] to = owners.array();
        for (int k = 0, count = ghosts.size(); k < count; k++) {
            ofOwners[to[k]] += ofImages[from[k] + shift];
        }
    }

    /** The row of the particle that a ghost is an image of, or {@link #NONE} if another region owns that. */
    public int ownerOf(int ghost) {
        return ghost - firstGhost < ghostCount ? ownerOfGhost[ghost - firstGhost] : NONE;
    }
}
