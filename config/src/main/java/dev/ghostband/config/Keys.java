package dev.ghostband.config;

import static dev.ghostband.config.Scope.LIVE;
import static dev.ghostband.config.Scope.OPERATION;
import static dev.ghostband.config.Types.COUNT;
import static dev.ghostband.config.Types.DURATION;
import static dev.ghostband.config.Types.FLAG;
import static dev.ghostband.config.Types.NOT_NEGATIVE;
import static dev.ghostband.config.Types.PATH;
import static dev.ghostband.config.Types.POSITIVE;
import static dev.ghostband.config.Types.POSITIVE_COUNT;
import static dev.ghostband.config.Types.VECTOR;
import static dev.ghostband.config.Types.WHOLE;
import static dev.ghostband.config.Types.listOf;
import static dev.ghostband.config.Types.word;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys that every model shares. A key that chooses among parts of the engine lives beside their list. */
public final class Keys {
    public static final Key<Long> DIMENSIONS = Key.of(
            "dimensions",
            WHOLE.where("2 or 3", count -> count == 2 || count == 3),
            "3",
            "A vector has one number per dimension.");
    public static final Key<List<Double>> BOX_MIN =
            Key.optional("box.min", VECTOR, "the particle file's, else the origin", "The box's low corner.");
    public static final Key<List<Double>> BOX_MAX = Key.optional(
            "box.max",
            VECTOR,
            "the particle file's or the lattice's",
            "The box's high corner. An open box needs none: it is then a cube round the particles.");
    public static final Key<List<String>> BOX_BOUNDARY = Key.optional(
            "box.boundary",
            listOf(word(List.of("periodic", "wall", "open")), "periodic, wall or open"),
            "the particle file's, else periodic; open for `nbody`",
            "What the faces do: one word, or one per axis.");
    public static final Key<List<Double>> PLANE_POINT = Key.optional(
            "plane.NAME.point",
            VECTOR,
            "none",
            "A point on a solid plane, which is a flat wall at any place and angle.");
    public static final Key<List<Double>> PLANE_NORMAL = Key.optional(
            "plane.NAME.normal",
            VECTOR,
            "none",
            "Points to the plane's free side, at any length. It is 0 along a periodic axis.");
    public static final Key<List<Double>> GRAVITY = Key.of("gravity", VECTOR, "0", "A uniform acceleration.");

    public static final Key<Path> PARTICLES_FILE = Key.optional(
                    "particles.file",
                    PATH,
                    "none",
                    "A table, XYZ, LAMMPS data or dump file, or a checkpoint. Its content counts as physics.")
            .in(OPERATION);
    public static final Key<Long> SEED = Key.of("seed", WHOLE, "1", "Seeds every random number.");

    public static final Key<Double> TIME_STEP = Key.required("time.step", POSITIVE, "The length of one step.");
    public static final Key<Optional<Long>> TIME_STEPS = Key.of(
                    "time.steps",
                    COUNT.or("forever"),
                    "forever",
                    "The step to end at, counted from the very start; 0 evaluates the start.")
            .in(OPERATION);
    public static final Key<Optional<Duration>> TIME_LIMIT = Key.of(
                    "time.limit",
                    DURATION.or("none"),
                    "none",
                    "Stops cleanly this long after the process started, such as `23h50m`.")
            .in(OPERATION);

    public static final Key<Optional<Duration>> TIME_GRACE = Key.of(
                    "time.grace",
                    DURATION.or("forever"),
                    "5s",
                    "How long a signal or `time.limit` waits for the step in progress. After that the run ends without a new checkpoint.")
            .in(OPERATION);

    public static final Key<Optional<List<Integer>>> REGIONS = Key.of(
                    "regions",
                    ValueType.of("AxB", Keys::grid).or("auto"),
                    "auto",
                    "Cuts x into A and y into B. `auto` is one region per CPU, or fewer where the box is small.")
            .in(OPERATION);
    public static final Key<String> MPI_LIBRARY = Key.optional(
                    "mpi.library",
                    ValueType.of("a library's name or path", text -> text),
                    "the launcher's own",
                    "The MPI library to load under `mpirun` or `srun`. With `none`, the process runs alone.")
            .in(OPERATION);

    public static final Key<Boolean> REGIONS_PIN = Key.of(
                    "regions.pin", FLAG, "true", "Pins the regions' threads, going round the allowed CPUs.")
            .in(OPERATION);
    public static final Key<String> REGIONS_BARRIER = Key.of(
                    "regions.barrier",
                    word(List.of("cyclic", "spin")),
                    "cyclic",
                    "`spin` is quicker for small runs, and keeps its CPU busy while it waits.")
            .in(OPERATION);
    public static final Key<Boolean> REGIONS_BALANCE = Key.of(
                    "regions.balance", FLAG, "true", "Moves the cuts so that regions hold equal work.")
            .in(OPERATION);
    public static final Key<Optional<Double>> SEARCH_SKIN = Key.of(
                    "search.skin",
                    NOT_NEGATIVE.or("auto"),
                    "auto",
                    "How far past the reach a search looks; 0 searches at every step. It shrinks to fit the regions.")
            .in(OPERATION);
    public static final Key<String> KERNELS = Key.of(
                    "kernels",
                    word(List.of("auto", "scalar")),
                    "auto",
                    "`auto` uses vector instructions where the JVM offers them.")
            .in(OPERATION);

    public static final Key<Path> OUTPUT_DIR = Key.optional(
                    "output.dir", PATH, "`out/` and the file's base name", "The output folder.")
            .in(OPERATION);
    public static final Key<Long> STATS_EVERY = Key.of(
                    "output.stats.every", COUNT, "100", "Steps between rows of `stats.csv`; 0 writes only step 0.")
            .in(LIVE);
    public static final Key<Long> FRAMES_EVERY = Key.of(
                    "output.frames.every", COUNT, "0", "Steps between frames; 0 writes none.")
            .in(LIVE);
    public static final Key<Interval> CHECKPOINT_EVERY = Key.of(
                    "checkpoint.every",
                    Interval.TYPE,
                    "5m",
                    "How often to checkpoint; 0 does so only at the end or a stop.")
            .in(LIVE);
    public static final Key<Long> CHECKPOINT_KEEP = Key.of(
                    "checkpoint.keep", POSITIVE_COUNT, "3", "How many checkpoints to keep.")
            .in(LIVE);
    public static final Key<Interval> LOG_EVERY = Key.of(
                    "log.every", Interval.TYPE, "5s", "How often to log a progress line; 0 logs none.")
            .in(LIVE);
    public static final Key<String> LOG_LEVEL = Key.of(
                    "log.level",
                    word(List.of("error", "warn", "info", "debug")),
                    "info",
                    "The least level that is logged.")
            .in(LIVE);
    public static final Key<String> LOG_FORMAT = Key.of(
                    "log.format", word(List.of("text", "json")), "text", "`json` writes one object a line.")
            .in(OPERATION);

    public static final Key<Optional<Long>> MONITOR_PORT = Key.of(
                    "monitor.port",
                    WHOLE.where("a port from 0 to 65535", port -> port >= 0 && port <= 65_535)
                            .or("off"),
                    "off",
                    "Serves the live page, `/metrics` and `/health`; 0 picks a free port.")
            .in(OPERATION);
    public static final Key<String> MONITOR_HOST = Key.of(
                    "monitor.host",
                    Types.TEXT,
                    "127.0.0.1",
                    "The address to listen on. Any but loopback needs a token.")
            .in(OPERATION);
    public static final Key<String> MONITOR_TOKEN = Key.optional(
                    "monitor.token",
                    Types.TEXT.where("16 or more printable ASCII characters", token -> token.matches("[!-~]{16,}")),
                    "none",
                    "What every request must give, as a bearer token or a password.")
            .in(OPERATION);

    /** Of all ranks together. */
    public static final int MAX_REGIONS = 1 << 20;

    /** Here because generators of bodies in orbit read it too. */
    public static final Key<Double> NBODY_G =
            Key.of("nbody.g", Types.POSITIVE, "1", "The constant of gravity; 6.6743e-11 in SI.");

    private Keys() {}

    private static List<Integer> grid(String text) {
        Matcher grid = Pattern.compile("([1-9]\\d{0,3})\\s*[xX\u00d7]\\s*([1-9]\\d{0,3})")
                .matcher(text);
        if (grid.matches()) {
            List<Integer> counts = List.of(Integer.parseInt(grid.group(1)), Integer.parseInt(grid.group(2)));
            if ((long) counts.get(0) * counts.get(1) <= MAX_REGIONS) {
                return counts;
            }
        }
        throw ValueType.expected("a grid such as 2x1, of at most " + MAX_REGIONS + " regions", text);
    }
}
