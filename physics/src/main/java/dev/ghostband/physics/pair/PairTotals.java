package dev.ghostband.physics.pair;

import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.math.ExactSum;
import java.util.List;
import java.util.stream.IntStream;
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

    /** A term has under 2^52 halves of a quantum, so one more fits a count that is under this. */
    private static final long FULL = 1L << 62;

    private final FixedPoint fixedPoint;
    private final boolean shifted;
    private final List<ExactSum> sums =
            Stream.generate(ExactSum::new).limit(TERMS).toList();
    private final long[] halves = new long[TERMS];

    PairTotals(double typicalEnergy, boolean shifted) {
        fixedPoint = fixedPointOf(typicalEnergy);
        this.shifted = shifted;
    }

    static FixedPoint fixedPointOf(double typicalEnergy) {
        return new FixedPoint(Math.scalb(1.0, Math.getExponent(typicalEnergy) - BITS_BELOW_TYPICAL));
    }

    public double rounder() {
        return fixedPoint.rounder();
    }

    /** Rounded terms, and their halves, add exactly while their sizes add up to less than this. */
    public double limit() {
        return fixedPoint.limit() / 2;
    }

    /** Adds a pair's virial, whose force is {@code scale} times the separation. It counts so many halves: 1 or 2. */
    public void addVirial(double x, double y, double z, double scale, int count) {
        add(0, x, x * scale, count);
        add(1, y, y * scale, count);
        add(2, z, z * scale, count);
        add(3, x, y * scale, count);
        add(4, x, z * scale, count);
        add(5, y, z * scale, count);
    }

    /** Adds so many halves of the product of a and b, rounded. */
    public void add(int term, double a, double b, int count) {
        if (!(Math.abs(a * b) < fixedPoint.limit())) {
            addToSum(term, 0.5 * count * (a * b));
            return;
        }
        halves[term] +=
                count * (Double.doubleToRawLongBits(Math.fma(a, b, rounder())) - Double.doubleToRawLongBits(rounder()));
        if (Math.abs(halves[term]) > FULL) {
            flush(term);
        }
    }

    private void flush(int term) {
        addHalfQuanta(term, halves[term]);
        halves[term] = 0;
    }

    /** Adds terms that a kernel has rounded, weighed and counted in halves of a quantum. */
    public void addHalfQuanta(int term, long count) {
        addToSum(term, (double) (count >> 32 << 32) * (fixedPoint.size() / 2));
        addToSum(term, (double) (count & 0xffffffffL) * (fixedPoint.size() / 2));
    }

    private void addToSum(int term, double value) {
        if (shifted && term == SHIFT) {
            sums.get(ENERGY).add(-value);
        } else {
            sums.get(term).add(value);
        }
    }

    void addTo(Tally tally) {
        IntStream.range(0, TERMS).forEach(this::flush);
        tally.sum(Tally.POTENTIAL).add(sums.get(ENERGY));
        tally.sum(Tally.CUTOFF_SHIFT).add(sums.get(SHIFT));
        sums.subList(0, 3).forEach(tally.sum(Tally.VIRIAL)::add);
        for (int component = 0; component < tally.stress().size(); component++) {
            tally.stress().get(component).add(sums.get(component));
        }
    }
}
