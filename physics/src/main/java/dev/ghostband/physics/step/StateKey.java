package dev.ghostband.physics.step;

import java.util.function.Function;

/** The name and type of something that a part keeps in {@link SavedState}. A checkpoint holds it as 64-bit words. */
public record StateKey<T>(String name, Function<T, long[]> toWords, Function<long[], T> fromWords) {
    public static StateKey<Long> ofLong(String name) {
        return new StateKey<>(name, value -> new long[] {value}, words -> words[0]);
    }

    public static StateKey<Double> ofDouble(String name) {
        return new StateKey<>(
                name,
                value -> new long[] {Double.doubleToRawLongBits(value)},
                words -> Double.longBitsToDouble(words[0]));
    }

    public static StateKey<long[]> ofWords(String name) {
        return new StateKey<>(name, long[]::clone, long[]::clone);
    }
}
