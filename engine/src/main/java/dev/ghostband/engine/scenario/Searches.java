package dev.ghostband.engine.scenario;

import static java.util.Objects.requireNonNull;

import dev.ghostband.config.Key;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.keys.LayoutKeys;
import dev.ghostband.regions.boxes.AllBoxPairs;
import dev.ghostband.regions.boxes.BoxSearch;
import dev.ghostband.regions.boxes.cell.CellSearch;
import dev.ghostband.regions.boxes.cell.Curve;
import dev.ghostband.regions.boxes.column.ColumnBoxSweep;
import dev.ghostband.regions.boxes.line.DualAxisSweep;
import dev.ghostband.regions.boxes.line.IncrementalSweep;
import dev.ghostband.regions.boxes.line.TreeSweep;
import dev.ghostband.regions.boxes.tree.HierarchySearch;
import dev.ghostband.regions.boxes.tree.SpacePartition;
import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.search.BoxPairSearch;
import dev.ghostband.regions.search.ColumnSweep;
import dev.ghostband.regions.search.PairSearch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Every search, by the name that users choose it by, for simulations and for the {@code pairs} command. */
public final class Searches {
    public static final Key<Curve> ORDER = Key.of(
                    "search.order",
                    Types.constant(Curve.class),
                    "hilbert",
                    "The order in memory of the cells and particles of `bins` and `hash`.")
            .in(Scope.OPERATION);

    private static final Map<String, Function<Settings, BoxSearch>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("sweep", settings -> new ColumnBoxSweep(kernels(settings)));
        ALL.put("sweep-incremental", settings -> new IncrementalSweep());
        ALL.put("sweep-dual", settings -> new DualAxisSweep());
        ALL.put("sweep-interval-tree", settings -> TreeSweep.overIntervalTree());
        ALL.put("sweep-segment-tree", settings -> TreeSweep.overSegmentTree());
        ALL.put("bins", settings -> CellSearch.bins(settings.get(ORDER)));
        ALL.put("hash", settings -> CellSearch.hash(settings.get(ORDER)));
        ALL.put("bsp", settings -> new SpacePartition());
        ALL.put("bvh", settings -> new HierarchySearch());
        ALL.put("all-pairs", settings -> new AllBoxPairs());
    }

    public static final List<String> NAMES = List.copyOf(ALL.keySet());

    public static final Key<String> SEARCH =
            Key.of("search", Types.word(NAMES), "sweep", "How pairs are found.").in(Scope.OPERATION);

    private Searches() {}

    static Kernels kernels(Settings settings) {
        return settings.get(LayoutKeys.KERNELS).equals("scalar") ? Kernels.SCALAR : Kernels.best();
    }

    public static BoxSearch ofBoxes(Settings settings) {
        return requireNonNull(ALL.get(settings.get(SEARCH))).apply(settings);
    }

    /** A region's particles are points that it keeps sorted in columns, so the default sweeps them where they lie. */
    static Supplier<PairSearch> ofParticles(Settings settings) {
        return settings.get(SEARCH).equals("sweep") ? ColumnSweep::new : () -> new BoxPairSearch(ofBoxes(settings));
    }
}
