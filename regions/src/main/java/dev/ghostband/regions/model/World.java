package dev.ghostband.regions.model;

import dev.ghostband.regions.crew.Crew;
import dev.ghostband.regions.flow.Flows;
import dev.ghostband.regions.flow.Sink;
import dev.ghostband.regions.flow.Source;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.stream.Stream;

/** What surrounds the particles, whatever the model. */
public record World(
        Box box,
        List<Plane> planes,
        Vector3 gravity,
        double timeStep,
        long seed,
        List<Source> sources,
        List<Sink> sinks) {
    /** The walls, then the planes. */
    public List<Plane> solids() {
        return Stream.concat(box.walls().stream(), planes.stream()).toList();
    }

    /** Whether nothing outside adds or takes energy. */
    public boolean isClosed() {
        return gravity.equals(Vector3.ZERO) && sources.isEmpty() && sinks.isEmpty();
    }

    /** Makes one crew's sources and sinks. */
    public Flows flows(Crew crew) {
        return new Flows(crew, box, solids(), timeStep, seed, sources, sinks);
    }
}
