package dev.ghostband.engine.scenario;

import static java.util.Objects.requireNonNull;

import dev.ghostband.config.Key;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.regions.search.AllPairs;
import dev.ghostband.regions.search.ColumnSweep;
import dev.ghostband.regions.search.PairSearch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Every pair search, by the name that users choose it by. */
final class Searches {
    private static final Map<String, Supplier<PairSearch>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("sweep", ColumnSweep::new);
        ALL.put("all-pairs", AllPairs::new);
    }

    static final Key<String> SEARCH = Key.of(
                    "search", Types.word(List.copyOf(ALL.keySet())), "sweep", "How each region finds its pairs.")
            .in(Scope.OPERATION);

    private Searches() {}

    static Supplier<PairSearch> chosen(Settings settings) {
        return requireNonNull(ALL.get(settings.get(SEARCH)));
    }
}
