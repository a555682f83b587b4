package dev.ghostband.engine.format.lammps;

import static java.util.Objects.requireNonNull;

import dev.ghostband.config.text.BadInputException;
import dev.ghostband.config.text.Lines;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.engine.format.ParticleFile;
import dev.ghostband.engine.format.RowLayout;
import dev.ghostband.engine.format.text.Cells;
import dev.ghostband.regions.math.KeyOrder;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sections of a data file. Masses, labels and velocities may come before their atoms, so they are joined last. */
final class DataSections {
    /** The columns of each atom style, before the optional image flags. */
    private static final Map<String, String> STYLES = Map.of(
            "atomic", "id type x y z",
            "sphere", "id type diameter density x y z",
            "charge", "id type charges x y z",
            "bond", "id molecules type x y z",
            "angle", "id molecules type x y z",
            "molecular", "id molecules type x y z",
            "full", "id molecules type charges x y z");

    private static final String OTHER_STYLES =
            "amoeba|apip|body|bpm|dielectric|dipole|[emt]?dpd|electron|ellipsoid|hybrid|line|meso"
                    + "|oxdna|peri|rheo|smd|sph|spin|template|tri|wavepacket";

    private static final List<String> MOTION = List.of("vx", "vy", "vz", "wx", "wy", "wz");

    private final Intake intake;
    private final Cells cells;
    private final Lines lines;
    private final Set<String> opened = new HashSet<>();
    private final Map<String, Double> masses = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Intake velocities;
    private long velocitiesLine;
    private String style = "";
    private long guessedSpheresLine;
    private int width;
    private int velocityWidth;
    private @Nullable RowLayout atoms;
    private @Nullable RowLayout motion;

    DataSections(Intake intake, Cells cells) {
        this.intake = intake;
        this.cells = cells;
        lines = intake.lines();
        velocities = intake.twin();
    }

    /** Starts the section whose title is the current line, and returns the reader of its rows. */
    Runnable open(String title) {
        if (title.matches("Atoms|Velocities|Masses") && !opened.add(title)) {
            throw lines.problem("a second " + title + " section");
        }
        switch (title) {
            case "Atoms" -> {
                Matcher hint = Pattern.compile("#\\s*([a-z]+)").matcher(lines.text());
                style = hint.find() ? hint.group(1) : "";
                return this::readAtom;
            }
            case "Velocities" -> {
                velocitiesLine = lines.number();
                return this::readVelocity;
            }
            case "Masses" -> {
                return this::readMass;
            }
            case "Atom Type Labels" -> {
                return () -> labels.put(requirePair(labels).text(0), cells.text(1));
            }
            default -> {
                intake.ignore(title);
                return () -> {};
            }
        }
    }

    private Cells requirePair(Map<String, ?> soFar) {
        if (cells.count() != 2 || soFar.size() > Intake.MAX_TYPES) {
            throw lines.problem("expected a type and one value, for at most " + Intake.MAX_TYPES + " types");
        }
        return cells;
    }

    private void readMass() {
        double mass = requirePair(masses).number(1, "mass");
        if (mass <= 0) {
            throw cells.problem("mass", "must be above 0");
        }
        masses.put(cells.text(0), mass);
    }

    private void readAtom() {
        atoms = atoms != null ? atoms : layOutAtoms();
        if (cells.count() != width) {
            throw lines.problem("the row has " + cells.count() + " cells, but the first atom's has " + width);
        }
        double[] values = atoms.parse();
        double radius = values[Field.RADIUS.index()];
        // A sphere's column is its density, unless it is a point.
        if (style.equals("sphere") && radius > 0) {
            values[Field.MASS.index()] *= 4 * Math.PI / 3 * radius * radius * radius;
        }
        atoms.add();
    }

    private RowLayout layOutAtoms() {
        width = cells.count();
        if (!STYLES.containsKey(style)) {
            if (style.matches(OTHER_STYLES)) {
                throw lines.problem("the atom style " + style + " cannot be read; atomic and sphere can");
            }
            style = width == 7 || width == 10 ? "sphere" : "atomic";
            guessedSpheresLine = style.equals("sphere") ? lines.number() : 0;
        }
        List<String> names = List.of(requireNonNull(STYLES.get(style)).split(" ", -1));
        if (width != names.size() && width != names.size() + 3) {
            throw lines.problem("the row has " + width + " cells, but the style " + style + " has " + names.size()
                    + ", or " + (names.size() + 3) + " with image flags; name the style as in 'Atoms # sphere'");
        }
        RowLayout layout = new RowLayout(intake, cells, name -> name);
        for (int cell = 0; cell < names.size(); cell++) {
            switch (names.get(cell)) {
                case "id" -> layout.id(cell);
                case "type" -> layout.type(cell);
                case "diameter" -> layout.number(cell, "radius", 0.5, 0);
                case "density" -> layout.number(cell, "mass");
                case "x", "y", "z" -> layout.number(cell, names.get(cell));
                default -> intake.ignore(names.get(cell));
            }
        }
        return layout;
    }

    private void readVelocity() {
        if (cells.count() != 4 && cells.count() != 7) {
            throw lines.problem("the row has " + cells.count() + " cells, but a velocity has 4, or 7 with spin");
        }
        if (motion == null) {
            motion = new RowLayout(velocities, cells, name -> name);
            motion.id(0);
            for (int cell = 1; cell < cells.count(); cell++) {
                if (!motion.number(cell, MOTION.get(cell - 1))) {
                    intake.ignore("spin");
                }
            }
            velocityWidth = cells.count();
        }
        if (cells.count() != velocityWidth) {
            throw lines.problem(
                    "the row has " + cells.count() + " cells, but the first velocity's has " + velocityWidth);
        }
        motion.parseAndAdd();
    }

    ParticleFile finish() {
        // LAMMPS gives spheres no such section, and the style full is as wide.
        if (guessedSpheresLine > 0 && !masses.isEmpty()) {
            throw lines.problemAt(
                    guessedSpheresLine,
                    "with " + width
                            + " cells and a Masses section, the style is in doubt; name it as in 'Atoms # full' or 'Atoms # sphere'");
        }
        Particles particles = intake.particles();
        if (velocitiesLine > 0) {
            joinVelocities(particles);
        }
        List<String> names = intake.types().stream().map(this::label).toList();
        if (!style.equals("sphere")) {
            Map<String, Double> byName = new HashMap<>();
            masses.forEach((type, mass) -> byName.put(label(type), mass));
            double fallback = intake.newRow()[Field.MASS.index()];
            double[] byType = names.stream()
                    .mapToDouble(name -> byName.getOrDefault(name, fallback))
                    .toArray();
            for (int row = 0; row < particles.size(); row++) {
                particles.set(Field.MASS, row, byType[(int) particles.get(Field.TYPE, row)]);
            }
        }
        return intake.finish(names);
    }

    private String label(String type) {
        return labels.getOrDefault(type, type);
    }

    private void joinVelocities(Particles particles) {
        ParticleFile given = velocities.finish(List.of());
        if (velocities.rows() != intake.rows()) {
            throw lines.problemAt(
                    velocitiesLine, "the section has " + velocities.rows() + " rows for " + intake.rows() + " atoms");
        }
        Field[] fields = MOTION.stream()
                .flatMap(name -> particles.schema().find(name).stream())
                .toArray(Field[]::new);
        KeyOrder byId = intake.byId();
        for (int k = 0; k < given.particles().size(); k++) {
            int row = byId.find(given.particles().id(k));
            if (row < 0) {
                throw new BadInputException(given.place().apply(k) + ": no atom has the id "
                        + given.particles().id(k));
            }
            for (Field field : fields) {
                particles.set(field, row, given.particles().get(field, k));
            }
        }
    }
}
