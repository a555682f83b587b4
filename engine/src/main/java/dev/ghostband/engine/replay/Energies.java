package dev.ghostband.engine.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ghostband.config.text.Numbers;
import dev.ghostband.engine.disk.FileFailure;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The plot's points from {@code stats.csv}: rows at even distances through the file, however long it is. */
final class Energies {
    private static final int MAX_POINTS = 600;
    private static final List<String> COLUMNS = List.of("step", "kinetic", "potential");

    private Energies() {}

    static Map<String, List<Double>> read(Path file) {
        Map<String, List<Double>> points =
                COLUMNS.stream().collect(Collectors.toMap(name -> name, name -> new ArrayList<>()));
        if (Files.isRegularFile(file)) {
            FileFailure.run("read", file, () -> {
                try (FileChannel in = FileChannel.open(file)) {
                    read(in, points);
                }
            });
        }
        return points;
    }

    private static void read(FileChannel in, Map<String, List<Double>> points) throws IOException {
        List<String> header = cells(linesFrom(in, 0).readLine());
        long size = in.size();
        for (long at = 0; at < size && header.containsAll(COLUMNS); ) {
            BufferedReader lines = linesFrom(in, at);
            int skipped = Objects.requireNonNullElse(lines.readLine(), "").length();
            List<String> row = cells(lines.readLine());
            if (row.size() == header.size()
                    && COLUMNS.stream().allMatch(name -> Numbers.isNumber(row.get(header.indexOf(name))))) {
                points.forEach((name, values) -> values.add(Numbers.parseFinite(row.get(header.indexOf(name)))));
            }
            at += Math.max(skipped + 1, size / MAX_POINTS);
        }
    }

    private static BufferedReader linesFrom(FileChannel in, long offset) throws IOException {
        return new BufferedReader(Channels.newReader(in.position(offset), ISO_8859_1));
    }

    private static List<String> cells(@Nullable String line) {
        return line == null ? List.of() : List.of(line.split(",", -1));
    }
}
