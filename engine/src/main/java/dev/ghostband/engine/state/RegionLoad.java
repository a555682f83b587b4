package dev.ghostband.engine.state;

import dev.ghostband.regions.domain.Domain;
import dev.ghostband.regions.domain.Needs;
import dev.ghostband.regions.domain.Phase;
import dev.ghostband.regions.domain.Region;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What one region holds, and where its thread's time has gone since the start. */
public record RegionLoad(int region, long particles, long load, Map<Phase, Long> nanos) {
    private static final int HEAD = 3;
    private static final List<Phase> PHASES = List.of(Phase.values());

    /** Collective. Every region's, in the grid's order. */
    public static List<RegionLoad> ofAll(Domain domain, Needs needs) {
        Region region = domain.regions().get(0);
        long[] words = domain.gather(LongStream.concat(
                        LongStream.of(region.index(), region.particles().size(), needs.load(region.particles())),
                        PHASES.stream().mapToLong(domain.clock()::nanosIn))
                .toArray());
        return domain.share(() -> IntStream.iterate(0, at -> at < words.length, at -> at + HEAD + PHASES.size())
                .mapToObj(at -> read(words, at))
                .sorted(Comparator.comparingInt(RegionLoad::region))
                .toList());
    }

    private static RegionLoad read(long[] words, int at) {
        Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
        PHASES.forEach(phase -> nanos.put(phase, words[at + HEAD + phase.index()]));
        return new RegionLoad((int) words[at], words[at + 1], words[at + 2], nanos);
    }

    public long nanosIn(Phase phase) {
        return nanos.getOrDefault(phase, 0L);
    }

    /** The busiest region's load over the mean. */
    public static double imbalance(List<RegionLoad> all) {
        LongSummaryStatistics loads = all.stream().mapToLong(RegionLoad::load).summaryStatistics();
        return loads.getSum() == 0 ? 1 : (double) loads.getMax() / loads.getAverage();
    }
}
