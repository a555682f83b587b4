package dev.ghostband.regions.math;

/**
 * Counter-based random numbers. They have no state: each is a function of the seed, a purpose, a subject (such as an id) and
 * the number of the draw, so they are the same on any layout.
 */
public final class CounterRandom {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long key;

    public CounterRandom(long seed, String purpose) {
        long mixed = mix(seed);
        for (int k = 0; k < purpose.length(); k++) {
            mixed = mix(mixed + purpose.charAt(k));
        }
        key = mixed;
    }

    /** SplitMix64's step: a one-to-one scramble of 64 bits. */
    public static long mix(long value) {
        long z = value + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    public long bits(long subject, long draw) {
        return mix(mix(key ^ subject) + draw * GOLDEN_GAMMA);
    }

    /** Uniform in [0, 1). */
    public double uniform(long subject, long draw) {
        return (double) (bits(subject, draw) >>> 11) * 0x1p-53;
    }

    /** Standard normal, by the Box-Muller transform. */
    public double normal(long subject, long draw) {
        double radius = Math.sqrt(-2 * StrictMath.log(1 - uniform(subject, 2 * draw)));
        return radius * StrictMath.cos(2 * Math.PI * uniform(subject, 2 * draw + 1));
    }

    /** Where {@code index} lands in a random order of [0, size): a Feistel network, repeated until it is in range. */
    public long shuffled(long index, long size) {
        int half = (Long.SIZE - Long.numberOfLeadingZeros(size) + 1) / 2;
        long mask = (1L << half) - 1;
        long value = index;
        do {
            for (int round = 0; round < 6; round++) {
                long low = value & mask;
                value = (low << half) | ((value >>> half) ^ (bits(low, -1 - round) & mask));
            }
        } while (value >= size);
        return value;
    }
}
