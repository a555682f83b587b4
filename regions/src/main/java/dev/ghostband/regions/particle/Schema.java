package dev.ghostband.regions.particle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The fields of one run's particles: the shared ones, then the model's.
 *
 * @param starts the value of a model's field in a particle about which nothing is said, where that is not 0
 */
public record Schema(List<Field> fields, Map<Field, Double> starts) {
    public static final Schema BASIC = with(List.of());

    public static Schema with(List<Field> extras) {
        return new Schema(Stream.concat(Field.SHARED.stream(), extras.stream()).toList(), Map.of());
    }

    public Schema startingAt(Field field, double value) {
        return new Schema(fields, Map.of(field, value));
    }

    public List<Field> extras() {
        return fields.subList(Field.SHARED.size(), fields.size());
    }

    public Optional<Field> find(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }
}
