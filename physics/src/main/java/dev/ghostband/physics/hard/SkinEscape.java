package dev.ghostband.physics.hard;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.particle.Field;
import dev.ghostband.regions.particle.Particles;

/** Tells when an owned sphere will have gone half the skin from where it was at the last rebuild. */
final class SkinEscape {
    /** Under gravity the way is taken to be straight, and this share of the allowance is kept for its sag. */
    private static final double SAG = 0.125;

    private final Flights flights;
    private final double sagPerSquaredTime;
    private final double[][] anchors;
    private double length;
    private double reviewAfter;

    SkinEscape(Flights flights, int dimensions) {
        this.flights = flights;
        sagPerSquaredTime = flights.gravity().length() / 2;
        anchors = new double[dimensions][0];
    }

    void anchor(Particles particles, double skin) {
        for (int axis = 0; axis < anchors.length; axis++) {
            anchors[axis] = Capacity.atLeast(anchors[axis], particles.size());
            System.arraycopy(particles.array(Field.POSITION.get(axis)), 0, anchors[axis], 0, particles.size());
        }
        length = skin / 2 * (sagPerSquaredTime > 0 ? 1 - SAG : 1 - 1e-6);
        reviewAfter = Math.sqrt(skin / 2 * SAG / sagPerSquaredTime);
    }

    /** Offers the escape, or the time to look again, if that comes strictly before the row's other events. */
    void offer(int row, double now, EventQueue queue) {
        double squaredOffset = 0;
        double outward = 0;
        double squaredSpeed = 0;
        for (int axis = 0; axis < anchors.length; axis++) {
            double offset = flights.position(row, axis, now) - anchors[axis][row];
            double velocity = flights.velocity(row, axis, now);
            squaredOffset += offset * offset;
            outward += offset * velocity;
            squaredSpeed += velocity * velocity;
        }
        double slack = length * length - squaredOffset;
        double wait = slack <= 0 ? 0 : slack / (outward + Math.sqrt(outward * outward + squaredSpeed * slack));
        double time = CollisionTimes.after(now, Math.min(wait, reviewAfter));
        if (time < queue.time(row)) {
            queue.offer(row, time, wait <= reviewAfter ? EventKind.ESCAPE : EventKind.REVIEW, flights.id(row), 0);
        }
    }
}
