package dev.ghostband.physics.step;

import dev.ghostband.config.Settings;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.wall.Plane;
import dev.ghostband.physics.wall.PlaneKeys;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.stream.Stream;

/**
 * What surrounds the particles when a run is set up, whatever the model. Parts see it through their {@link Context}.
 *
 * @param box at the start
 */
public record World(Box box, List<Plane> planes, Vector3 gravity, double timeStep, long seed) {
    public static World of(Settings settings, Box box) {
        return new World(
                box,
                PlaneKeys.read(settings, box),
                Vector3.of(settings.vector(SharedKeys.GRAVITY)),
                settings.get(SharedKeys.TIME_STEP),
                settings.get(SharedKeys.SEED));
    }

    /** The box's walls, then the planes. */
    public List<Plane> walls() {
        return wallsOf(box);
    }

    List<Plane> wallsOf(Box present) {
        return Stream.concat(Plane.facesOf(present).stream(), planes.stream()).toList();
    }
}
