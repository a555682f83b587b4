package dev.ghostband.regions.particle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The fields of one run's particles: the shared ones, then the model's. */
public record Schema(List<Field> fields) {
    public static final Schema BASIC = with(List.of());

    public static Schema with(List<Field> extras) {
        return new Schema(Stream.concat(Field.SHARED.stream(), extras.stream()).toList());
    }

    public List<Field> extras() {
        return fields.subList(Field.SHARED.size(), fields.size());
    }

    public Optional<Field> find(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }
}
