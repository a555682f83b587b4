package dev.ghostband.physics.wall;

import dev.ghostband.config.Ramp;
import dev.ghostband.regions.space.Vector3;
import java.util.Optional;

/**
 * How a wall is told to move in one stage. All parts add up.
 *
 * @param center of the rotation, and of the torque; empty for a wall that reports none
 * @param spin the angular velocity
 * @param age how long the oscillation had gone on when the stage began
 * @param belt the velocity of the surface alone
 * @param body present for a free wall, which only starts with the velocity and the spin
 */
public record Motion(
        Vector3 velocity,
        Optional<Vector3> center,
        Vector3 spin,
        Vector3 amplitude,
        double period,
        double age,
        Vector3 belt,
        Optional<Servo> servo,
        Optional<FreeBody> body) {
    public static final Motion NONE = new Motion(
            Vector3.ZERO,
            Optional.empty(),
            Vector3.ZERO,
            Vector3.ZERO,
            1,
            0,
            Vector3.ZERO,
            Optional.empty(),
            Optional.empty());

    /** Pushes along a unit {@code direction}, no faster than {@code speed}, until the particles push back with the force. */
    public record Servo(Ramp force, double speed, Vector3 direction) {}

    Motion aged(double time) {
        return new Motion(velocity, center, spin, amplitude, period, time, belt, servo, body);
    }

    /** The way that it has gone since the stage began, without the servo's. */
    public Vector3 travel(double time) {
        return velocity.times(time)
                .plus(
                        StrictMath.sin(2 * Math.PI * (age + time) / period)
                                - StrictMath.sin(2 * Math.PI * age / period),
                        amplitude);
    }

    public Vector3 velocityAt(double time) {
        return velocity.plus(2 * Math.PI / period * StrictMath.cos(2 * Math.PI * (age + time) / period), amplitude);
    }

    Vector3 accelerationAt(double time) {
        double frequency = 2 * Math.PI / period;
        return amplitude.length() == 0
                ? Vector3.ZERO
                : amplitude.times(-frequency * frequency * StrictMath.sin(frequency * (age + time)));
    }
}
