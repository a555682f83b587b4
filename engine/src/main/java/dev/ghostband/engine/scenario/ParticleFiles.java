package dev.ghostband.engine.scenario;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.config.text.Lines;
import dev.ghostband.engine.checkpoint.CheckpointReader;
import dev.ghostband.engine.checkpoint.DamagedException;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.engine.format.ParticleFile;
import dev.ghostband.engine.format.ParticleReader;
import dev.ghostband.engine.format.csv.CsvReader;
import dev.ghostband.engine.format.lammps.DataReader;
import dev.ghostband.engine.format.lammps.DumpReader;
import dev.ghostband.engine.format.xyz.XyzReader;
import dev.ghostband.engine.log.Log;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.transport.rank.Ranks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a particle file of any format, which it tells from the content. */
public final class ParticleFiles {
    /** The first that recognises a file reads it. */
    private static final List<ParticleReader> READERS =
            List.of(new DumpReader(), new DataReader(), new XyzReader(), new CsvReader());

    private static final int LINES_TO_RECOGNISE = 200;
    private static final int CHARACTERS_TO_RECOGNISE = 1000;

    private ParticleFiles() {}

    /** Keeps this rank's share. {@code defaults} has a value for each field that the file may lack. */
    public static ParticleFile read(Path file, Schema schema, double[] defaults, Ranks ranks) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a pipe or device; a particle file is read more than once");
        }
        return CheckpointReader.recognises(file)
                ? readCheckpoint(file, schema, defaults, ranks)
                : read(() -> Lines.open(file), schema, defaults, ranks);
    }

    public static ParticleFile read(Supplier<Lines> open, Schema schema, double[] defaults, Ranks ranks) {
        List<String> start = new ArrayList<>();
        try (Lines lines = open.get()) {
            while (start.size() < LINES_TO_RECOGNISE && lines.advance()) {
                String line = Lines.decode(
                        lines.bytes(), lines.start(), Math.min(lines.end(), lines.start() + CHARACTERS_TO_RECOGNISE));
                // The top of a file is its own; further down, any amount of comment may precede a header.
                if (start.size() < 10 || !(line.isBlank() || line.stripLeading().startsWith("#"))) {
                    start.add(line);
                }
            }
        }
        ParticleReader reader = READERS.stream()
                .filter(candidate -> candidate.recognises(start))
                .findFirst()
                .orElseThrow();
        try (Lines lines = open.get()) {
            Intake intake = new Intake(lines, schema, defaults, ranks);
            ParticleFile read = reader.read(intake, open);
            if (!intake.ignored().isEmpty()) {
                Log.warn(
                        "ignored",
                        lines.name() + " holds what this run does not use: " + String.join(", ", intake.ignored()));
            }
            return read;
        }
    }

    /** Another run's particles, as the start of a new one: forces and crossings begin again, contacts carry on. */
    private static ParticleFile readCheckpoint(Path file, Schema schema, double[] defaults, Ranks ranks) {
        try (CheckpointReader reader = new CheckpointReader(file)) {
            CheckpointReader.Header header = reader.readHeader();
            Particles particles = reader.readParticles(header, schema, defaults, ranks);
            Stream.concat(Field.FORCE.stream(), Field.IMAGE.stream()).forEach(field -> particles.fill(field, 0));
            if (!header.fields()
                    .equals(schema.fields().stream().map(Field::name).toList())) {
                particles.attachments().clear();
            }
            List<Axis> axes = header.box().inThreeDimensions();
            return new ParticleFile(
                    particles,
                    header.types(),
                    axes.stream()
                            .flatMap(axis -> Stream.of(axis.min(), axis.max()))
                            .toList(),
                    axes.stream().map(Axis::boundary).toList(),
                    row -> file.toString(),
                    header.context().physics().keySet());
        } catch (DamagedException damage) {
            throw new BadInputException(file + ": this checkpoint is damaged: " + damage.getMessage());
        }
    }
}
