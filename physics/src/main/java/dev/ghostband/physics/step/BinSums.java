package dev.ghostband.physics.step;

import dev.ghostband.regions.domain.Domain;
import dev.ghostband.transport.rank.Reduction;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Sums terms into many bins, with a result that does not depend on their order. An {@link ExactSum} for each would take too much memory. So a
 * first pass finds each quantity's greatest term anywhere, and a second adds the terms as whole multiples of 2^-61 of that.
 */
public final class BinSums {
    private static final int BITS = 61;
    private static final int LOW_BITS = 31;

    private final int quantities;
    private final int[] exponents;

    /** The high and the low part of each sum, bin after bin. */
    private final long[] words;

    /** Receives terms. */
    public interface Terms {
        void add(int bin, int quantity, double term);
    }

    /** Collective. {@code source} must give the same terms each time that it is called. */
    public BinSums(Domain domain, int bins, int quantities, Consumer<Terms> source) {
        this.quantities = quantities;
        double[] greatest = new double[quantities];
        source.accept((bin, quantity, term) ->
                greatest[quantity] = Math.abs(term) > greatest[quantity] ? Math.abs(term) : greatest[quantity]);
        exponents = Arrays.stream(domain.max(greatest))
                .mapToInt(size -> Math.max(Math.getExponent(size), Double.MIN_EXPONENT + BITS) - BITS)
                .toArray();
        double[] perQuantum = Arrays.stream(exponents)
                .mapToDouble(exponent -> Math.scalb(1.0, -exponent))
                .toArray();
        words = new long[2 * bins * quantities];
        source.accept((bin, quantity, term) -> {
            long quanta = (long) (term * perQuantum[quantity]);
            words[2 * (bin * quantities + quantity)] += quanta >> LOW_BITS;
            words[2 * (bin * quantities + quantity) + 1] += quanta & ((1L << LOW_BITS) - 1);
        });
    }

    /** Collective. Makes these the sums of all domains. */
    public BinSums reduce(Domain domain) {
        domain.reduce(Reduction.SUM, words);
        return this;
    }

    public double get(int bin, int quantity) {
        long high = words[2 * (bin * quantities + quantity)];
        long low = words[2 * (bin * quantities + quantity) + 1];
        return Math.scalb(
                Math.scalb((double) (high + (low >> LOW_BITS)), LOW_BITS) + (double) (low & ((1L << LOW_BITS) - 1)),
                exponents[quantity]);
    }
}
