package dev.ghostband.engine.scenario;

import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.generate.SinkKeys;
import dev.ghostband.engine.generate.SourceKeys;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Schema;
import dev.ghostband.regions.space.Axis;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.List;

/** Reads what surrounds the particles: planes, gravity, sources and sinks. */
final class WorldSetup {
    private WorldSetup() {}

    static World of(Settings settings, Box box, Schema schema, List<String> types) {
        return new World(
                box,
                settings.names(List.of(Keys.PLANE_POINT, Keys.PLANE_NORMAL)).stream()
                        .map(names -> plane(settings, names.get(0), box))
                        .toList(),
                Vector3.of(settings.vector(Keys.GRAVITY)),
                settings.get(Keys.TIME_STEP),
                settings.get(Keys.SEED),
                SourceKeys.given(settings).stream()
                        .map(keys -> keys.read(settings, box, schema, types))
                        .toList(),
                SinkKeys.given(settings).stream()
                        .map(keys -> keys.read(settings, box))
                        .toList());
    }

    private static Plane plane(Settings settings, String name, Box box) {
        Key<List<Double>> key = Keys.PLANE_NORMAL.named(name);
        Vector3 normal = Vector3.of(settings.vector(key));
        if (normal.equals(Vector3.ZERO)) {
            throw settings.refusal(key, "must not be zero");
        }
        if (box.walls().stream().anyMatch(wall -> wall.name().equals(name))) {
            throw settings.refusal(key, "a wall of the box is already named " + name);
        }
        for (int axis = 0; axis < box.dimensions(); axis++) {
            if (box.axis(axis).isPeriodic() && normal.get(axis) != 0) {
                throw settings.refusal(
                        key,
                        "the plane would break off at the periodic faces along " + Axis.NAMES.get(axis)
                                + "; make that axis wall or open in box.boundary");
            }
        }
        return Plane.through(name, Vector3.of(settings.vector(Keys.PLANE_POINT.named(name))), normal);
    }
}
