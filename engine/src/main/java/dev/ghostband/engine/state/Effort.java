package dev.ghostband.engine.state;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.crew.Phase;
import dev.ghostband.regions.crew.Region;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What one region holds, and where its thread's time has gone since the start. */
public record Effort(int region, long particles, long load, Map<Phase, Long> nanos) {
    private static final int HEAD = 3;
    private static final List<Phase> PHASES = List.of(Phase.values());

    /** Collective. Every region's, in the grid's order. */
    public static List<Effort> ofAll(Crew crew, Needs needs) {
        Region region = crew.regions().get(0);
        long[] words = crew.gather(LongStream.concat(
                        LongStream.of(region.index(), region.particles().size(), needs.load(region.particles())),
                        PHASES.stream().mapToLong(crew.clock()::nanosIn))
                .toArray());
        return crew.share(() -> IntStream.iterate(0, at -> at < words.length, at -> at + HEAD + PHASES.size())
                .mapToObj(at -> read(words, at))
                .sorted(Comparator.comparingInt(Effort::region))
                .toList());
    }

    private static Effort read(long[] words, int at) {
        Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
        PHASES.forEach(phase -> nanos.put(phase, words[at + HEAD + phase.index()]));
        return new Effort((int) words[at], words[at + 1], words[at + 2], nanos);
    }

    public long nanosIn(Phase phase) {
        return nanos.getOrDefault(phase, 0L);
    }

    /** The busiest region's load over the mean. */
    public static double imbalance(List<Effort> all) {
        LongSummaryStatistics loads = all.stream().mapToLong(Effort::load).summaryStatistics();
        return loads.getSum() == 0 ? 1 : (double) loads.getMax() / loads.getAverage();
    }
}
