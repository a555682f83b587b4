package dev.ghostband.physics.step;

import dev.ghostband.config.Ramp;
import dev.ghostband.config.Settings;
import dev.ghostband.physics.keys.SharedKeys;
import dev.ghostband.physics.keys.Units;
import dev.ghostband.physics.wall.Plane;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.physics.wall.WallKeys;
import dev.ghostband.physics.wall.WallSpec;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Vector3;
import java.util.List;
import java.util.stream.Stream;

/**
 * What surrounds the particles when a run is set up, whatever the model. Parts see it through their {@link Context}.
 *
 * @param box at the start
 * @param given the planes, and then the shapes and meshes
 */
public record World(Box box, List<WallSpec> given, Ramp gravityRamp, Clock clock, long seed, Units units) {
    /** {@code settings} are those of the stage that {@code saved} is in. */
    public static World of(Settings settings, Box box, SavedState saved) {
        Clock clock = Clock.of(settings, saved);
        return new World(
                box,
                WallKeys.read(settings, box).stream()
                        .map(wall -> inPhase(wall, clock, saved))
                        .toList(),
                settings.get(SharedKeys.GRAVITY),
                clock,
                settings.get(SharedKeys.SEED),
                settings.get(Units.KEY));
    }

    private static WallSpec inPhase(WallSpec wall, Clock clock, SavedState saved) {
        Vector3 amplitude = wall.motion().amplitude();
        return amplitude.length() == 0
                ? wall
                : wall.aged(clock.ageOf(
                        wall.prefix(),
                        saved,
                        amplitude.x(),
                        amplitude.y(),
                        amplitude.z(),
                        wall.motion().period()));
    }

    public double timeStep() {
        return clock.timeStep();
    }

    /** For checks. Of a ramp, this is the stronger end. */
    public Vector3 gravity() {
        return gravityAt(gravityAt(1).length() > gravityAt(0).length() ? 1 : 0);
    }

    Vector3 gravityAt(double progress) {
        return Vector3.of(axis -> gravityRamp.at(progress, axis));
    }

    /** Where they were given. */
    public List<Plane> planes() {
        return given.stream()
                .map(WallSpec::surface)
                .filter(Plane.class::isInstance)
                .map(Plane.class::cast)
                .toList();
    }

    /** A new copy of every wall, where it was given: the box's faces, the planes, and then the shapes and meshes. */
    public List<RigidWall> rigidWalls() {
        return Stream.concat(Plane.facesOf(box).stream().map(WallSpec::ofFace), given.stream())
                .map(spec -> new RigidWall(spec, box))
                .toList();
    }

    /** The box's walls, then the planes. */
    public List<Plane> walls() {
        return Stream.concat(Plane.facesOf(box).stream(), planes().stream()).toList();
    }
}
