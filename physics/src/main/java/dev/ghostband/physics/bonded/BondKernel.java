package dev.ghostband.physics.bonded;

import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import java.util.Arrays;

/** The forces of bonds in one pass, as they are the commonest terms. It gives the bits of {@link TermBatch}, and leaves all that is unusual to that. */
final class BondKernel {
    private final Particles particles;
    private final Style[] styles;
    private final double quantum;

    BondKernel(Particles particles, Style[] styles, double quantum) {
        this.particles = particles;
        this.styles = styles;
        this.quantum = quantum;
    }

    /** Fills the sums, which must be 0. If some bond is at fault, it leaves them so and returns false. */
    boolean tryToAdd(TermList bonds, Box box, long[] sums) {
        double strain = 0;
        for (int from = 0; from < bonds.entries.size(); from += 3 * TermBatch.LENGTH) {
            strain += add(
                    bonds.entries.array(),
                    from,
                    Math.min(bonds.entries.size(), from + 3 * TermBatch.LENGTH),
                    box,
                    sums);
        }
        if (!(strain < BondedRegion.GREATEST * BondedRegion.GREATEST)) {
            Arrays.fill(sums, 0);
            return false;
        }
        return true;
    }

    /** Returns the sum of the squared forces, in quanta; infinite if a bond may span half the box. */
    private double add(int[] entries, int from, int to, Box box, long[] sums) {
        boolean flat = box.dimensions() == 2;
        double[] x = particles.array(Field.POSITION.get(0));
        double[] y = particles.array(Field.POSITION.get(1));
        double[] z = particles.array(Field.POSITION.get(box.dimensions() - 1));
        double longest = BondedRegion.LONGEST_LINK * box.shortestPeriod();
        double perQuantum = 2 / quantum;
        int owned = particles.size();
        double strain = 0;
        for (int at = from; at < to; at += 3) {
            int i = entries[at + 1];
            int j = entries[at + 2];
            double dx = x[j] - x[i];
            double dy = y[j] - y[i];
            double dz = flat ? 0 : z[j] - z[i];
            double squared = Math.fma(dz, dz, Math.fma(dy, dy, dx * dx));
            if (squared > longest * longest) {
                dx = box.axis(0).nearestImage(dx);
                dy = box.axis(1).nearestImage(dy);
                dz = flat ? 0 : box.axis(2).nearestImage(dz);
                squared = Math.fma(dz, dz, Math.fma(dy, dy, dx * dx));
                strain += squared > longest * longest ? Double.POSITIVE_INFINITY : 0;
            }
            double scale = perQuantum * styles[entries[at]].slope(squared);
            strain += scale * scale * squared;
            long fx = (long) (scale * dx);
            long fy = (long) (scale * dy);
            long fz = (long) (scale * dz);
            i = 3 * Math.min(i, owned);
            j = 3 * Math.min(j, owned);
            sums[i + 2] += fz;
            sums[i] += fx;
            sums[i + 1] += fy;
            sums[j + 2] -= fz;
            sums[j] -= fx;
            sums[j + 1] -= fy;
        }
        return strain;
    }
}
