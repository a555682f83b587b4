package dev.ghostband.physics.kinematics;

import dev.ghostband.physics.step.SavedState;
import dev.ghostband.physics.step.StateKey;
import dev.ghostband.physics.wall.Pose;
import dev.ghostband.physics.wall.WallLoad;
import dev.ghostband.physics.wall.WallSpec;
import dev.ghostband.regions.space.Quaternion;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The names under which one wall's state is saved. They hold a fingerprint of its geometry, so another wall of the same name starts afresh. */
record SavedWall(WallSpec wall, long geometry) {
    /** Saved in place of a vector that the keys do not give. It equals none that a later stage gives. */
    static final Vector3 NOT_GIVEN = Vector3.of(axis -> Double.NaN);

    /** Whether a wall or plane of this name is not where it was given. */
    static boolean hasMoved(String name, SavedState saved) {
        return saved.words().entrySet().stream()
                .filter(kept ->
                        kept.getKey().matches("(wall|plane)\\." + Pattern.quote(name) + "\\.\\w+\\.pose\\.(v|shift)"))
                .flatMapToLong(kept -> Arrays.stream(kept.getValue()))
                .anyMatch(bits -> Double.longBitsToDouble(bits) != 0);
    }

    private String name(String what) {
        return wall.prefix() + "." + Long.toHexString(geometry) + "." + what;
    }

    StateKey<Vector3> vector(String what) {
        return StateKey.ofVector(name(what));
    }

    StateKey<Long> whole(String what) {
        return StateKey.ofLong(name(what));
    }

    Pose pose(String what, SavedState saved) {
        return saved.find(StateKey.ofDouble(name(what + ".w")))
                .map(w -> new Pose(
                        new Quaternion(w, saved.find(vector(what + ".v")).orElseThrow()),
                        saved.find(vector(what + ".shift")).orElseThrow()))
                .orElse(Pose.AS_GIVEN);
    }

    void put(String what, Pose pose, SavedState saved) {
        saved.put(StateKey.ofDouble(name(what + ".w")), pose.rotation().w());
        saved.put(vector(what + ".v"), pose.rotation().v());
        saved.put(vector(what + ".shift"), pose.shift());
    }

    void restoreLoad(WallLoad load, SavedState saved) {
        saved.find(StateKey.ofDouble(name("impedance")))
                .ifPresent(impedance -> load.setTotal(new WallLoad.Total(
                        saved.find(vector("force")).orElseThrow(),
                        saved.find(vector("torque")).orElseThrow(),
                        impedance)));
    }

    void putLoad(WallLoad load, SavedState saved) {
        saved.put(StateKey.ofDouble(name("impedance")), load.total().impedance());
        saved.put(vector("force"), load.total().force());
        saved.put(vector("torque"), load.total().torque());
    }
}
