package dev.ghostband.engine.model;

import dev.ghostband.config.Key;
import dev.ghostband.config.Keys;
import dev.ghostband.config.Settings;
import dev.ghostband.engine.log.Log;
import dev.ghostband.engine.model.ModelSetup.Warning;
import dev.ghostband.regions.crew.Needs;
import dev.ghostband.regions.model.Statistics;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.model.hard.Squeeze;
import dev.ghostband.regions.space.Axis;
import java.util.Optional;

/** The likely mistakes in the settings of spheres that bounce, under one model's keys. */
record BounceAdvice(Settings settings, Key<Double> restitution, Key<Double> restSpeed) {
    /** A step with more searches than this spends nearly all its time on them. */
    private static final double MANY_SEARCHES = 1000;

    /** {@code hops} is whether gravity can press a sphere on a solid, which it then leaves at the rest speed. */
    Optional<Warning> idleRestSpeed(boolean hops) {
        return warnIf(
                settings.has(restSpeed) && settings.get(restitution) == 1 && !hops,
                "unused-settings",
                restSpeed.name() + " has no effect, as every impact is elastic; remove it, or set " + restitution.name()
                        + " below 1");
    }

    Optional<Warning> highRestSpeed(double typicalSpeed) {
        return warnIf(
                typicalSpeed > 0
                        && settings.find(restSpeed).orElse(0.0) > typicalSpeed
                        && settings.get(restitution) < 1,
                "high-rest-speed",
                restSpeed.name() + " is above the typical speed of " + Log.significant(typicalSpeed, 3)
                        + ", and slower impacts ignore " + restitution.name() + "; lower it or remove it");
    }

    Optional<Warning> tinySpheres(World world, Needs needs) {
        double longest =
                world.box().axes().stream().mapToDouble(Axis::length).max().orElseThrow();
        return warnIf(
                needs.reach() > 0 && needs.reach() < Math.ulp(longest),
                "tiny-spheres",
                "spheres of radius " + Log.significant(needs.reach() / 2, 3) + " are smaller than the rounding of their"
                        + " positions, so they will all but never collide; raise particles.radius");
    }

    Optional<Warning> thinSkin(World world, Needs needs, double typicalSpeed) {
        return settings.get(Keys.SEARCH_SKIN).flatMap(skin -> {
            double searches = 2 * typicalSpeed * world.timeStep() / Math.max(skin, needs.leastSkin());
            return warnIf(
                            searches > MANY_SEARCHES,
                            "thin-skin",
                            "search.skin is so thin that a step takes about " + Log.significant(searches, 1)
                                    + " searches; raise it or remove it")
                    .or(() -> warnIf(
                            skin < needs.leastSkin(),
                            "thin-skin",
                            "search.skin is taken as " + Log.significant(needs.leastSkin(), 3)
                                    + ", the least that these spheres need; raise it or remove it"));
        });
    }

    static Optional<Warning> warnIf(boolean amiss, String event, String message) {
        return amiss ? Optional.of(new Warning(event, message)) : Optional.empty();
    }

    static Optional<Warning> wedged(long step, Statistics statistics) {
        long shrunk = (long) statistics.unlisted(Squeeze.SHRUNK_SPHERES);
        return warnIf(
                shrunk > 0,
                "wedged",
                "by step " + step + ", " + shrunk + " spheres had wedged in a row that exactly spans the box,"
                        + " and were freed by taking a millionth off their radius; to avoid that, widen box.max a little");
    }
}
