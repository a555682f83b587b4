package dev.ghostband.physics.pair;

import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.math.ExactSum;
import java.util.List;
import java.util.stream.Stream;

/**
 * One region's sums of pair energies and virials. Each term is rounded to a multiple of one quantum, so that a vector kernel can add many in
 * plain arithmetic and still get the total that the scalar code does. A pair that another region sees too counts half in each.
 */
public final class PairTotals {
    /** The places of the terms: the virial's components, the energy, and the energy at the cutoff. */
    public static final int ENERGY = 6;

    public static final int SHIFT = 7;
    public static final int TERMS = 8;

    private static final int BITS_BELOW_TYPICAL = 40;

    private final FixedPoint fixedPoint;
    private final List<ExactSum> sums =
            Stream.generate(ExactSum::new).limit(TERMS).toList();

    PairTotals(PairLaw law) {
        fixedPoint = fixedPointOf(law);
    }

    static FixedPoint fixedPointOf(PairLaw law) {
        return new FixedPoint(Math.scalb(1.0, Math.getExponent(law.typicalEnergy()) - BITS_BELOW_TYPICAL));
    }

    public double rounder() {
        return fixedPoint.rounder();
    }

    /** Rounded terms, and their halves, add exactly while their sizes add up to less than this. */
    public double limit() {
        return fixedPoint.limit() / 2;
    }

    /** Adds the product of a and b, rounded, times a weight of 1 or a half. */
    void add(int term, double a, double b, double weight) {
        sums.get(term)
                .add(weight * (Math.abs(a * b) < fixedPoint.limit() ? Math.fma(a, b, rounder()) - rounder() : a * b));
    }

    /** Adds terms that a kernel has rounded, weighed and counted in halves of a quantum. */
    public void addHalfQuanta(int term, long count) {
        sums.get(term).add((double) (count >> 32 << 32) * (fixedPoint.size() / 2));
        sums.get(term).add((double) (count & 0xffffffffL) * (fixedPoint.size() / 2));
    }

    void addTo(Tally tally) {
        tally.sum(Tally.POTENTIAL).add(sums.get(ENERGY));
        tally.sum(Tally.CUTOFF_SHIFT).add(sums.get(SHIFT));
        sums.subList(0, 3).forEach(tally.sum(Tally.VIRIAL)::add);
        for (int component = 0; component < tally.stress().size(); component++) {
            tally.stress().get(component).add(sums.get(component));
        }
    }
}
