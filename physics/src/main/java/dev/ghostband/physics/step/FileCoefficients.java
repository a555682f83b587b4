package dev.ghostband.physics.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One row of a data file's {@code Coeffs} sections. The rows are part of a run's saved state, so it goes on with the constants that it began with.
 *
 * @param kind {@code pair}, {@code bond}, {@code angle} or {@code dihedral}
 * @param style as the file names it, or empty if it does not
 * @param types one, or two for a row of {@code PairIJ Coeffs}
 */
public record FileCoefficients(String kind, String style, List<String> types, List<Double> numbers) {
    /** What the names of all that is saved from a particle file begin with. */
    public static final String PREFIX = "file ";

    /** Stands for a blank in a type's name, as blanks part the names. */
    private static final char BLANK = '\u001f';

    public void saveIn(SavedState saved) {
        String names = types.stream().map(type -> type.replace(' ', BLANK)).collect(Collectors.joining(" "));
        saved.put(
                StateKey.ofDoubles(PREFIX + kind + " " + style + " " + names),
                numbers.stream().mapToDouble(Double::doubleValue).toArray());
    }

    public static List<FileCoefficients> of(String kind, SavedState saved) {
        return saved.words().keySet().stream()
                .filter(name -> name.startsWith(PREFIX + kind + " "))
                .map(name -> {
                    List<String> words = List.of(name.split(" ", -1));
                    return new FileCoefficients(
                            kind,
                            words.get(2),
                            words.stream()
                                    .skip(3)
                                    .map(type -> type.replace(BLANK, ' '))
                                    .toList(),
                            Arrays.stream(saved.find(StateKey.ofDoubles(name)).orElseThrow())
                                    .boxed()
                                    .toList());
                })
                .toList();
    }
}
