package dev.ghostband.physics.kinematics;

import dev.ghostband.physics.step.Context;
import dev.ghostband.physics.step.Integrator;
import dev.ghostband.physics.step.SavedState;
import dev.ghostband.physics.step.Tally;
import dev.ghostband.physics.wall.RigidWall;
import dev.ghostband.physics.wall.WallSpec;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Moves a thread's copies of the walls. Every thread does the same arithmetic, so nothing is sent. */
final class WallMover implements Integrator {
    private final List<Integrator> movers;

    /** {@code geometry} tells whether a wall is still the one that was saved. */
    WallMover(Context context, ToLongFunction<WallSpec> geometry) {
        movers = context.rigidWalls().stream()
                .filter(wall -> !wall.spec().isFace())
                // A free wall reads where the planes are before they move on.
                .sorted(Comparator.comparing(wall -> wall.spec().motion().body().isEmpty()))
                .map(wall -> moverOf(wall, context, new SavedWall(wall.spec(), geometry.applyAsLong(wall.spec()))))
                .toList();
    }

    private static Integrator moverOf(RigidWall wall, Context context, SavedWall keys) {
        return wall.spec().motion().body().isPresent()
                ? new FreeMotion(wall, context, keys)
                : new PrescribedMotion(wall, context.clock(), keys);
    }

    @Override
    public void restore(SavedState saved) {
        movers.forEach(mover -> mover.restore(saved));
    }

    @Override
    public void save(SavedState saved) {
        movers.forEach(mover -> mover.save(saved));
    }

    @Override
    public void initialIntegrate(long step, boolean kickOwed) {
        if (kickOwed) {
            finalIntegrate();
        }
        movers.forEach(mover -> mover.initialIntegrate(step, false));
    }

    @Override
    public void finalIntegrate() {
        movers.forEach(Integrator::finalIntegrate);
    }

    @Override
    public void tally(Tally tally) {
        movers.forEach(mover -> mover.tally(tally));
    }
}
