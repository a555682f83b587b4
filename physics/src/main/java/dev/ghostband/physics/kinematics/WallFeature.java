package dev.ghostband.physics.kinematics;

import dev.ghostband.config.Key;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Settings;
import dev.ghostband.physics.keys.StageKeys;
import dev.ghostband.physics.step.Clock;
import dev.ghostband.physics.step.Feature;
import dev.ghostband.physics.step.PartFactory;
import dev.ghostband.physics.step.PhysicsBuilder;
import dev.ghostband.physics.step.SavedState;
import dev.ghostband.physics.step.Setup;
import dev.ghostband.physics.step.Trait;
import dev.ghostband.physics.step.Watcher;
import dev.ghostband.physics.wall.FreeBodyKeys;
import dev.ghostband.physics.wall.Motion;
import dev.ghostband.physics.wall.MotionKeys;
import dev.ghostband.physics.wall.Plane;
import dev.ghostband.physics.wall.PlaneKeys;
import dev.ghostband.physics.wall.SurfaceKeys;
import dev.ghostband.physics.wall.WallKeys;
import dev.ghostband.physics.wall.WallSpec;
import dev.ghostband.regions.math.CounterRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shapes and meshes, and the motion of those and of planes. A model that cannot feel one refuses it. */
public final class WallFeature implements Feature {
    /** The step becomes unstable from about 2. */
    private static final double GREATEST_SWING = 1;

    @Override
    public String name() {
        return "Walls";
    }

    @Override
    public List<Key<?>> keys() {
        return Stream.of(
                        SurfaceKeys.NAMED.all(),
                        List.<Key<?>>of(SurfaceKeys.NAMED.solid()),
                        MotionKeys.under("wall.NAME").all(),
                        FreeBodyKeys.named("NAME").all(),
                        MotionKeys.under("plane.NAME").all())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Map<String, Long> contents(Settings settings) {
        return WallKeys.enabled(settings, "wall").stream()
                .map(SurfaceKeys::new)
                .filter(keys -> settings.has(keys.mesh()))
                .collect(Collectors.toMap(
                        keys -> keys.mesh().name(), keys -> keys.read(settings).fingerprint()));
    }

    @Override
    public void addTo(PhysicsBuilder physics, Setup setup) {
        Settings settings = setup.settings();
        List<WallSpec> walls = setup.world().given();
        if (!setup.traits().contains(Trait.RIGID_WALLS)) {
            walls.stream().filter(wall -> !wall.isPlain()).findFirst().ifPresent(wall -> {
                throw settings.refusal(
                        blamed(settings, wall),
                        "this model has only planes that stay where they are; shapes, meshes and motion need model = granular or sph");
            });
            return;
        }

        // A wall that rests now may have moved in an earlier stage.
        if (walls.stream().anyMatch(wall -> !wall.motion().equals(Motion.NONE))
                || settings.has(StageKeys.STAGES)
                || setup.world().clock().stage() > 0) {
            physics.integrator(
                    PartFactory.collective(context -> new WallMover(context, wall -> geometry(settings, wall))));
        }
        if (walls.stream()
                .anyMatch(wall -> wall.motion().servo().isPresent()
                        || wall.motion().body().isPresent())) {
            physics.force(PartFactory.collective(LoadReduction::new));
        }
        checkFreeWalls(physics, setup);
    }

    private static void checkFreeWalls(PhysicsBuilder physics, Setup setup) {
        List<WallSpec> free = setup.world().given().stream()
                .filter(wall -> wall.motion().body().isPresent())
                .toList();
        for (WallSpec wall : free) {
            setup.world().walls().stream()
                    .filter(plane -> isWhereGiven(setup, wall.name()) && isWhereGiven(setup, plane.name()))
                    .forEach(plane -> FreeBodyKeys.named(wall.name())
                            .requireInFront(
                                    setup.settings(), wall.motion().body().orElseThrow(), plane));
        }
        if (!free.isEmpty()) {
            physics.watch(
                    Watcher.once(
                            "long-step",
                            (step, statistics) -> statistics.unlisted(FreeMotion.SWING) < GREATEST_SWING
                                    ? Optional.empty()
                                    : Optional.of(
                                            "at step " + step
                                                    + " a free wall is too light for all its contacts, so it may shake; raise wall.NAME.mass, or lower time.step")));
        }
    }

    /** Whether no earlier stage can have moved the wall or plane of this name. */
    private static boolean isWhereGiven(Setup setup, String name) {
        SavedState saved = setup.state().saved();
        return !SavedWall.hasMoved(name, saved)
                && StageKeys.all(setup.settings()).stream()
                        .limit(Clock.stageOf(saved))
                        .noneMatch(stage -> stage.has(FreeBodyKeys.named(name).mass())
                                || Stream.of("wall.", "plane.")
                                        .flatMap(word -> MotionKeys.under(word + name).moving().stream())
                                        .anyMatch(stage::has));
    }

    private static Key<?> blamed(Settings settings, WallSpec wall) {
        return wall.surface() instanceof Plane
                ? MotionKeys.under(wall.prefix()).moving().stream()
                        .filter(settings::has)
                        .findFirst()
                        .orElse(PlaneKeys.PLANE_POINT.named(wall.name()))
                : new SurfaceKeys(wall.name()).main(settings);
    }

    /** A wall that a stage gives another geometry is where its keys say, wherever the old one had got to. */
    private static long geometry(Settings settings, WallSpec wall) {
        List<String> keys = Stream.concat(
                        new SurfaceKeys(wall.name()).all().stream(),
                        Stream.of(PlaneKeys.PLANE_POINT.named(wall.name()), PlaneKeys.PLANE_NORMAL.named(wall.name())))
                .map(Key::name)
                .toList();
        Map<String, String> values = settings.canonical(Scope.PHYSICS);
        values.keySet().retainAll(keys);
        return new CounterRandom(wall.surface().fingerprint(), values.toString()).bits(0, 0);
    }
}
