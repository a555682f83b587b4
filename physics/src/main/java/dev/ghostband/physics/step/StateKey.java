package dev.ghostband.physics.step;

import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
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

    public static StateKey<double[]> ofDoubles(String name) {
        return new StateKey<>(
                name,
                values -> Arrays.stream(values)
                        .mapToLong(Double::doubleToRawLongBits)
                        .toArray(),
                words -> Arrays.stream(words)
                        .mapToDouble(Double::longBitsToDouble)
                        .toArray());
    }

    public static StateKey<Vector3> ofVector(String name) {
        StateKey<double[]> numbers = ofDoubles(name);
        return new StateKey<>(
                name,
                vector -> numbers.toWords.apply(new double[] {vector.x(), vector.y(), vector.z()}),
                words -> Vector3.of(numbers.fromWords.apply(words)));
    }

    public static StateKey<long[]> ofWords(String name) {
        return new StateKey<>(name, long[]::clone, long[]::clone);
    }
}
