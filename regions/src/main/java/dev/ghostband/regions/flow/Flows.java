package dev.ghostband.regions.flow;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Reduction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Runs a crew's share of the sources and sinks, and keeps the books, of which every crew has the same copy. */
public final class Flows {
    /** The counter of the next id that is free. Ids never repeat. */
    public static final String NEXT_ID = "next-id";

    /** With a source's name: the counter and column of particles that are overdue because it was blocked. */
    public static final String BACKLOG = "backlog_";

    private static final String ADDED = "added";
    private static final String REMOVED = "removed";

    private final Crew crew;
    private final Box box;
    private final double timeStep;
    private final List<Source> sources;
    private final List<Pouring> pourings;
    private final List<Sink> sinks;
    private final SortedMap<String, Long> counters = new TreeMap<>();

    public Flows(
            Crew crew,
            Box box,
            List<Plane> solids,
            double timeStep,
            long seed,
            List<Source> sources,
            List<Sink> sinks) {
        this.crew = crew;
        this.box = box;
        this.timeStep = timeStep;
        this.sources = sources;
        this.sinks = sinks;
        pourings = sources.stream()
                .map(source -> new Pouring(source, box, solids, timeStep, seed))
                .toList();
    }

    public void start(Map<String, Long> stored) {
        counters.putAll(stored);
    }

    public SortedMap<String, Long> counters() {
        return new TreeMap<>(counters);
    }

    /** The id of the next particle to be poured, above all others; the greatest number if there is no source. */
    public long nextId() {
        return counters.getOrDefault(NEXT_ID, Long.MAX_VALUE);
    }

    /** Whether any source or sink looks at the particles at this step; the same in every crew. */
    public boolean looksAt(long step) {
        return sources.stream().anyMatch(source -> owed(source, step) > 0)
                || sinks.stream().anyMatch(sink -> step % sink.every() == 0);
    }

    /** Whether this crew has particles to add or remove at this step, which takes a regrouping. */
    public boolean isDue(long step) {
        for (Source source : sources) {
            if (owed(source, step) > 0) {
                return true;
            }
        }
        for (Sink sink : sinks) {
            for (Region region : crew.regions()) {
                if (step % sink.every() == 0 && firstInside(sink, region.particles(), 0) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Drains, then pours. Collective, and does nothing at a step at which no crew {@link #isDue is due}. */
    public void apply(long step, Grid grid) {
        for (Sink sink : sinks) {
            if (step % sink.every() == 0) {
                counters.merge(
                        REMOVED + "_" + sink.name(),
                        crew.reduce(Reduction.SUM, region -> drain(sink, region.particles())),
                        Long::sum);
                counters.remove(REMOVED + "_" + sink.name(), 0L);
            }
        }
        for (int k = 0; k < sources.size(); k++) {
            Source source = sources.get(k);
            long owed = owed(source, step);
            if (owed > 0) {
                crew.regions().forEach(region -> box.wrap(region.particles()));
                long first = count(ADDED + "_" + source.name());
                Pouring.Outcome pour = pourings.get(k).pour(crew, grid, step, first, first + owed, count(NEXT_ID));
                counters.merge(NEXT_ID, pour.added(), Long::sum);
                counters.put(ADDED + "_" + source.name(), first + pour.added());
                counters.put(BACKLOG + source.name(), pour.blocked());
            }
        }
    }

    private long owed(Source source, long step) {
        return step % source.every() == 0
                ? source.dueBy((double) step * timeStep) - count(ADDED + "_" + source.name())
                : 0;
    }

    private long count(String name) {
        return counters.getOrDefault(name, 0L);
    }

    private long drain(Sink sink, Particles particles) {
        long removed = 0;
        for (int row = firstInside(sink, particles, 0); row >= 0; row = firstInside(sink, particles, row)) {
            particles.remove(row);
            removed++;
        }
        return removed;
    }

    private int firstInside(Sink sink, Particles particles, int from) {
        // Most particles fail on the last axis alone, as sinks mostly lie below.
        int up = box.dimensions() - 1;
        double[] heights = particles.column(Field.POSITION.get(up));
        double bottom = sink.shape().min().get(up);
        double top = sink.shape().max().get(up);
        Axis axis = box.axis(up);
        for (int row = from, size = particles.size(); row < size; row++) {
            double height = axis.imageNear(heights[row], (bottom + top) / 2);
            if (height <= top && height >= bottom && isInside(sink, particles, row)) {
                return row;
            }
        }
        return -1;
    }

    private boolean isInside(Sink sink, Particles particles, int row) {
        Vector3 wrapped = Vector3.of(axis -> axis < box.dimensions()
                ? box.axis(axis)
                        .imageNear(
                                particles.get(Field.POSITION.get(axis), row),
                                sink.shape().center().get(axis))
                : 0);
        return particles.get(Field.FIXED, row) == 0 && sink.shape().holds(wrapped, 0, box.dimensions());
    }

    /** The books as columns of the statistics; none if nothing flows. */
    public Map<String, Long> columns() {
        Map<String, Long> columns = new LinkedHashMap<>();
        if (!sources.isEmpty() || !sinks.isEmpty()) {
            columns.put(ADDED, 0L);
            columns.put(REMOVED, 0L);
        }
        for (Source source : sources) {
            addColumn(columns, ADDED, source.name());
            columns.put(BACKLOG + source.name(), count(BACKLOG + source.name()));
        }
        sinks.forEach(sink -> addColumn(columns, REMOVED, sink.name()));
        return columns;
    }

    private void addColumn(Map<String, Long> columns, String total, String name) {
        columns.put(total + "_" + name, count(total + "_" + name));
        columns.merge(total, count(total + "_" + name), Long::sum);
    }
}
