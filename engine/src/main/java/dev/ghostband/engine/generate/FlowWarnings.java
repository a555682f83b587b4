package dev.ghostband.engine.generate;

import static dev.ghostband.engine.generate.GroupWarnings.LIKELY_MISTAKE;
import static dev.ghostband.engine.generate.GroupWarnings.NO_EFFECT;

import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.log.Log;
import dev.ghostband.regions.flow.Sink;
import dev.ghostband.regions.flow.Source;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.space.Boundary;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Shape;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns of sources and sinks that can do nothing, or are very likely a mistake. */
public record FlowWarnings(Settings settings, World world) {
    /** No free particle's centre comes nearer to a wall or plane than about {@code standoff}. */
    public void log(double standoff) {
        List<SourceKeys> sources = SourceKeys.given(settings);
        for (int k = 0; k < sources.size(); k++) {
            // A count of 0 is how a source is switched off.
            if (world.sources().get(k).total() > 0) {
                warnOfPlace(sources.get(k), world.sources().get(k));
                warnOfTiming(sources.get(k), world.sources().get(k));
            }
        }
        List<SinkKeys> sinks = SinkKeys.given(settings);
        for (int k = 0; k < sinks.size(); k++) {
            warnOf(sinks.get(k), world.sinks().get(k), standoff);
        }
    }

    private void warnOfPlace(SourceKeys keys, Source source) {
        Key<?> size = keys.shape().size(settings);
        double radius = source.recipe().greatestRadius();
        boolean jet = source.spacing() > 0;
        hiding(source.shape(), jet ? 0 : radius, radius * (1 - 1e-9))
                .ifPresent(solid -> warn(
                        NO_EFFECT,
                        size,
                        "the source has no room in front of " + solid.name() + ", so it never pours; move it"));
        for (Sink sink : world.sinks()) {
            if (covers(sink.shape(), source.shape())) {
                warn(
                        LIKELY_MISTAKE,
                        size,
                        "the source lies inside sink." + sink.name()
                                + ", which removes what it pours; move one of them");
            }
        }
        if (jet && source.spacing() < 2 * radius * (1 - 1e-9)) {
            warn(
                    LIKELY_MISTAKE,
                    keys.spacing(),
                    "is under the diameter " + Log.significant(2 * radius, 4)
                            + ", so the jet's particles block each other; raise it, or lower "
                            + keys.recipe().radius().name());
        }
        // A jet's first site lies half a spacing from the low corner.
        if (jet
                && IntStream.range(0, settings.dimensions())
                        .anyMatch(axis -> source.recipe().velocity().get(axis) == 0
                                && extent(source.shape()).get(axis) < source.spacing() / 2)) {
            warn(NO_EFFECT, keys.spacing(), "is over twice the source's width, so it never pours; lower it");
        }
    }

    private void warnOfTiming(SourceKeys keys, Source source) {
        long lastPour = steps() - steps() % source.every();
        if (steps() > 0 && lastPour == 0) {
            warn(NO_EFFECT, keys.every(), tooLate("pour", source.every()));
        } else if (steps() > 0 && source.dueBy((double) lastPour * world.timeStep()) == 0) {
            warn(
                    NO_EFFECT,
                    keys.rate(),
                    "the first particle is due at the time " + Log.significant(1 / source.rate(), 4)
                            + ", after the run's last pour; raise it, or time.steps");
        }
    }

    private void warnOf(SinkKeys keys, Sink sink, double standoff) {
        Key<?> size = keys.shape().size(settings);
        hiding(sink.shape(), 0, Math.max(standoff, Double.MIN_VALUE))
                .ifPresent(solid -> warn(
                        NO_EFFECT,
                        size,
                        "a sink removes the particles whose centres are in it, and " + solid.name()
                                + " keeps them out; make it reach over " + Log.significant(standoff, 4)
                                + " in front of that"));
        if (world.box().axes().stream().noneMatch(axis -> axis.boundary() == Boundary.OPEN)
                && covers(sink.shape(), Shape.Block.of(world.box()))) {
            warn(
                    LIKELY_MISTAKE,
                    size,
                    "the sink covers the whole box, and removes every free particle; make it smaller");
        }
        if (steps() > 0 && sink.every() > steps()) {
            warn(NO_EFFECT, keys.every(), tooLate("removal", sink.every()));
        }
    }

    /** A run that the command line cuts short is a deliberate trial, and is judged as an endless one. */
    private long steps() {
        return settings.isFromCommandLine(Keys.TIME_STEPS)
                ? Long.MAX_VALUE
                : settings.get(Keys.TIME_STEPS).orElse(Long.MAX_VALUE);
    }

    private String tooLate(String deed, long every) {
        return "the first " + deed + " would be at step " + every + ", but the run ends at step " + steps()
                + "; lower it, or raise time.steps";
    }

    /** A wall or plane that every point {@code margin} inside the shape is less than {@code clearance} in front of. */
    private Optional<Plane> hiding(Shape shape, double margin, double clearance) {
        return world.solids().stream()
                .filter(solid -> solid.distance(shape.center()) + reach(shape, margin, solid.normal()) < clearance)
                .findFirst();
    }

    /** How far the shape, less a margin, reaches from its centre along a unit vector. */
    private static double reach(Shape shape, double margin, Vector3 direction) {
        return shape instanceof Shape.Ball ball
                ? ball.radius() - margin
                : Vector3.of(axis -> Math.abs(direction.get(axis)))
                        .dot(Vector3.of(axis -> extent(shape).get(axis) / 2 - margin));
    }

    private boolean covers(Shape outer, Shape inner) {
        int dimensions = settings.dimensions();
        if (inner instanceof Shape.Ball ball) {
            return outer.holds(ball.center(), ball.radius(), dimensions);
        }
        return IntStream.range(0, 1 << dimensions)
                .mapToObj(corner ->
                        Vector3.of(axis -> ((corner >> axis & 1) == 0 ? inner.min() : inner.max()).get(axis)))
                .allMatch(corner -> outer.holds(corner, 0, dimensions));
    }

    private static Vector3 extent(Shape shape) {
        return shape.max().plus(-1, shape.min());
    }

    private void warn(String event, Key<?> key, String reason) {
        Log.warn(event, settings.problem(key, reason));
    }
}
