package dev.ghostband.regions.model;

import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.stream.Stream;

/** What surrounds the particles, whatever the model. */
public record World(Box box, List<Plane> planes, Vector3 gravity, double timeStep, long seed) {
    /** The walls, then the planes. */
    public List<Plane> solids() {
        return Stream.concat(box.walls().stream(), planes.stream()).toList();
    }

    /** Whether nothing outside adds or takes energy. */
    public boolean isClosed() {
        return gravity.equals(Vector3.ZERO);
    }
}
