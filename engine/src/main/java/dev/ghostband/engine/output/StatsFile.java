package dev.ghostband.engine.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.disk.FileFailure;
import dev.ghostband.engine.disk.Mark;
import dev.ghostband.engine.disk.OutputFile;
import dev.ghostband.engine.disk.TextOut;
import dev.ghostband.engine.format.TypeNames;
import dev.ghostband.engine.format.csv.CsvLine;
import dev.ghostband.engine.state.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes {@code stats.csv}. In a run with stages it has the columns of all of them, with 0 where a stage lacks one, and then the stage's name. */
record StatsFile(OutputFolder folder, Disk disk, GrowingFiles growing, List<String> columnsOfStages) {
    static final OutputName NAME =
            new OutputName("stats.csv", Signature.of("step,time,particles,kinetic,.*\n(\\d{1,18}),"));

    private static final String STAGE = "stage";

    private List<String> header(Collection<String> columns) {
        return Stream.of(
                        Stream.of("step", "time"),
                        columns.stream().map(TypeNames::toCsv),
                        Stream.of(STAGE).filter(name -> !columnsOfStages.isEmpty()))
                .flatMap(names -> names)
                .toList();
    }

    void write(Snapshot.Header at, Map<String, Double> values, Optional<String> stage) {
        Collection<String> columns = columnsOfStages.isEmpty() ? values.keySet() : columnsOfStages;
        OutputFile file = growing.get(NAME);
        TextOut out = file.text();
        if (file.length() == 0) {
            out.text(String.join(",", header(columns))).ascii('\n');
        }
        out.whole(at.step()).ascii(',').number(at.time());
        columns.forEach(name -> out.ascii(',').number(values.getOrDefault(name, 0.0)));
        stage.ifPresent(name -> out.ascii(',').text(name));
        out.ascii('\n').flush();
    }

    /**
     * The checkpoint's marks, with this file's corrected. A run that rewrote the file with other columns and died before its next checkpoint
     * has left a mark that no longer fits. The right one is then after the last row up to the checkpoint's step.
     */
    Map<String, Mark> remarked(Map<String, Mark> marks, long step) {
        Map<String, Mark> all = new TreeMap<>(marks);
        all.replaceAll((name, mark) -> NAME.covers(name)
                        && folder.has(name)
                        && folder.written().contains(rewrittenFlag(name))
                        && !Mark.at(folder.resolve(name), mark.length()).equals(mark)
                ? Mark.at(folder.resolve(name), lengthUpTo(folder.resolve(name), step))
                : mark);
        return all;
    }

    /** Listed in the lock file as if it were a file's name, so that the fact survives a kill. */
    private static String rewrittenFlag(String name) {
        return name + "#rewritten";
    }

    private static long lengthUpTo(Path file, long step) {
        return withLines(
                file,
                lines -> lines.takeWhile(line -> !line.matches("\\d{1,18},.*")
                                || Long.parseLong(line.substring(0, line.indexOf(','))) <= step)
                        .mapToLong(line -> line.length() + 1L)
                        .sum());
    }

    /** Rewrites the file, once it has been cut back, if its columns differ: stages that have not begun may have been edited since it was written. */
    void matchColumns() {
        if (!columnsOfStages.isEmpty()) {
            growing.openName(NAME).ifPresent(this::matchColumns);
        }
    }

    private void matchColumns(String name) {
        List<String> wanted = header(columnsOfStages).stream()
                .map(column -> new String(column.getBytes(UTF_8), ISO_8859_1))
                .toList();
        List<String> present = withLines(
                folder.resolve(name),
                lines -> lines.findFirst().map(CsvLine::cells).orElse(wanted));
        if (!present.equals(wanted)) {
            folder.list(rewrittenFlag(name));
            int[] sources = wanted.stream().mapToInt(present::indexOf).toArray();
            folder.replace(
                    name,
                    disk,
                    out -> withLines(folder.resolve(name), lines -> copy(wanted, lines.skip(1), sources, out.text())));
            growing.reopen(NAME);
        }
    }

    private static TextOut copy(List<String> header, Stream<String> rows, int[] sources, TextOut out) {
        out.bytes(String.join(",", header).getBytes(ISO_8859_1)).ascii('\n');
        rows.map(CsvLine::cells)
                .forEach(row -> out.bytes(Arrays.stream(sources)
                        .mapToObj(cell -> cell >= 0 && cell < row.size() ? row.get(cell) : "0")
                        .collect(Collectors.joining(",", "", "\n"))
                        .getBytes(ISO_8859_1)));
        return out;
    }

    /** One character for each byte, so that lengths are the file's. */
    private static <T> T withLines(Path file, Function<Stream<String>, T> use) {
        return FileFailure.call("read", file, () -> {
            try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
                return use.apply(lines);
            }
        });
    }
}
