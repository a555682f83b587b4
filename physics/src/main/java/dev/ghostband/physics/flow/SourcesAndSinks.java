package dev.ghostband.physics.flow;

import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.Modifier;
import dev.ghostband.physics.step.SavedState;
import dev.ghostband.physics.step.StateKey;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.regions.domain.Domain;
import dev.ghostband.regions.domain.Region;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import dev.ghostband.transport.rank.Reduction;
import java.util.List;
import java.util.stream.Stream;

/** Inserts and removes particles, and counts them. Every thread has the same counts. */
final class SourcesAndSinks implements Modifier {
    /** The next id that is free. Ids never repeat. */
    static final StateKey<Long> NEXT_ID = StateKey.ofLong("next-id");

    /** With a source's name: the count of particles that are overdue because it was blocked. */
    static final String BACKLOG = "backlog_";

    private final Domain domain;
    private final double timeStep;
    private final List<Inflow> inflows;
    private final List<Outflow> outflows;
    private final Count nextId = new Count(NEXT_ID);

    private record Inflow(Source source, Insertion insertion, Count added, Count backlog) {}

    private record Outflow(Sink sink, Count removed) {}

    /** A number with one name in checkpoints and in the statistics. */
    private static final class Count {
        final StateKey<Long> key;
        long value;

        Count(StateKey<Long> key) {
            this.key = key;
        }

        Count(String name) {
            this(StateKey.ofLong(name));
        }

        void tally(Tally tally) {
            tally.count(key.name(), value);
        }
    }

    SourcesAndSinks(Context context, List<Source> sources, List<Sink> sinks) {
        domain = context.domain();
        timeStep = context.timeStep();
        inflows = sources.stream()
                .map(source -> new Inflow(
                        source,
                        new Insertion(source, context),
                        new Count("added_" + source.name()),
                        new Count(BACKLOG + source.name())))
                .toList();
        outflows = sinks.stream()
                .map(sink -> new Outflow(sink, new Count("removed_" + sink.name())))
                .toList();
    }

    private Stream<Count> counts() {
        return Stream.concat(
                inflows.stream().flatMap(in -> Stream.of(in.added(), in.backlog())),
                outflows.stream().map(Outflow::removed));
    }

    @Override
    public void restore(SavedState saved) {
        Stream.concat(Stream.of(nextId), counts())
                .forEach(count -> count.value = saved.find(count.key).orElse(0L));
    }

    @Override
    public void save(SavedState saved) {
        Stream.concat(Stream.of(nextId), counts()).forEach(count -> saved.put(count.key, count.value));
    }

    @Override
    public void tally(Tally tally) {
        tally.count("added", inflows.stream().mapToLong(in -> in.added().value).sum());
        tally.count(
                "removed",
                outflows.stream().mapToLong(out -> out.removed().value).sum());
        counts().forEach(count -> count.tally(tally));
    }

    @Override
    public boolean mayAddOrRemove(long step) {
        return inflows.stream().anyMatch(in -> owed(in, step) > 0)
                || outflows.stream().anyMatch(out -> step % out.sink().every() == 0);
    }

    @Override
    public boolean wantsToAddOrRemove(long step) {
        for (Inflow in : inflows) {
            if (owed(in, step) > 0) {
                return true;
            }
        }
        for (Outflow out : outflows) {
            for (Region region : domain.regions()) {
                if (step % out.sink().every() == 0 && firstInside(out.sink(), region.particles(), 0) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Drains, then pours. */
    @Override
    public void addOrRemove(long step) {
        for (Outflow out : outflows) {
            if (step % out.sink().every() == 0) {
                out.removed().value += domain.reduce(Reduction.SUM, region -> drain(out.sink(), region.particles()));
            }
        }
        for (Inflow in : inflows) {
            long owed = owed(in, step);
            if (owed > 0) {
                domain.regions().forEach(region -> domain.box().wrap(region.particles()));
                Insertion.Outcome poured =
                        in.insertion().pour(step, in.added().value, in.added().value + owed, nextId.value);
                nextId.value += poured.added();
                in.added().value += poured.added();
                in.backlog().value = poured.blocked();
            }
        }
    }

    private long owed(Inflow in, long step) {
        return step % in.source().every() == 0 ? in.source().dueBy((double) step * timeStep) - in.added().value : 0;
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
        Box box = domain.box();
        int up = box.dimensions() - 1;
        double[] heights = particles.array(Field.POSITION.get(up));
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
        Box box = domain.box();
        Vector3 wrapped = Vector3.of(axis -> axis < box.dimensions()
                ? box.axis(axis)
                        .imageNear(
                                particles.get(Field.POSITION.get(axis), row),
                                sink.shape().center().get(axis))
                : 0);
        return particles.get(Field.FIXED, row) == 0 && sink.shape().holds(wrapped, 0, box.dimensions());
    }
}
