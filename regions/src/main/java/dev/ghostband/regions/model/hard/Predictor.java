package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Box;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;

/**
 * Finds each row's next event. Every meeting that is still to come is covered: one of its two rows has an event no later
 * than it, at which that row is predicted anew.
 */
final class Predictor {
    private final Paths paths;
    private final Partners partners;
    private final Journal journal;
    private final Scripts scripts;
    private final EventQueue queue;
    private final Leash leash;
    private final Plane[] solids;
    private final boolean falling;

    /** 1 along a periodic axis, else 0. */
    private final Vector3 periodic;

    private final double longestFlight;
    private int[] sifted = {};

    Predictor(Paths paths, Partners partners, Journal journal, Scripts scripts, EventQueue queue, World world) {
        this.paths = paths;
        this.partners = partners;
        this.journal = journal;
        this.scripts = scripts;
        this.queue = queue;
        Box box = world.box();
        leash = new Leash(paths, box.dimensions());
        solids = world.solids().toArray(Plane[]::new);
        falling = !paths.gravity().equals(Vector3.ZERO);
        periodic = Vector3.of(axis -> axis < box.dimensions() && box.axis(axis).isPeriodic() ? 1 : 0);
        longestFlight = box.shortestPeriod() / 4;
    }

    /** Searches, and predicts for all the new rows. */
    void start(Particles particles, double skin, double now) {
        partners.search(skin);
        partners.index();
        sifted = Capacity.atLeast(sifted, partners.most());
        leash.anchor(particles, skin);
        queue.reset();
        for (int row = 0; row < paths.rows(); row++) {
            predict(row, partners.middle(row), now);
        }
    }

    /** No meeting before {@code now} is still to come. */
    void predict(int row, double now) {
        predict(row, partners.start(row), now);
    }

    private void predict(int row, int firstPartner, double now) {
        if (paths.isFixed(row)) {
            return;
        }
        queue.withdraw(row);
        offerMeetings(row, firstPartner, now);
        offerOwnEvents(row);
        if (row < paths.owned()) {
            leash.offer(row, Math.max(now, paths.since(row)), queue);
        } else {
            int line = scripts.nextLine(row);
            if (line != Scripts.NONE) {
                queue.offer(row, scripts.time(line), Cause.SCRIPT, scripts.otherId(line), 0);
            }
        }
        queue.file(row);
    }

    private void offerMeetings(int row, int from, double now) {
        // After a rewind, partners may be ahead of this row: their earlier flights count too.
        double recent = Math.max(now, Math.nextUp(paths.since(row)));
        int[] others = partners.rows();

        int to = partners.start(row + 1);
        if (!falling) {
            to = Meetings.sift(paths.values(), Paths.at(row), others, from, to, recent, sifted);
            from = 0;
            others = sifted;
        }
        for (int k = from; k < to; k++) {
            int other = others[k];
            double time = falling && paths.isFixed(other)
                    ? Meetings.ofFalling(
                            paths.values(), Paths.at(row), paths.values(), Paths.at(other), paths.gravity())
                    : Meetings.ofFree(paths.values(), Paths.at(row), paths.values(), Paths.at(other), paths.gravity());
            if (paths.since(other) >= recent) {
                time = Math.min(time, earlierMeeting(row, other, recent));
            }
            if (time <= queue.time(row) && time < Meetings.NEVER) {
                queue.offer(row, time, other, paths.id(other), journal.stamp(other));
            }
        }
    }

    /** The first meeting with a flight of {@code other} that has ended, if it comes before what ended that flight. */
    private double earlierMeeting(int row, int other, double recent) {
        double first = Meetings.NEVER;
        for (int entry = journal.latest(other);
                entry != Journal.NONE && journal.time(entry) >= recent;
                entry = journal.previous(entry)) {
            double time =
                    Meetings.ofFree(paths.values(), Paths.at(row), journal.flights(), Paths.at(entry), paths.gravity());
            boolean winsTie = paths.id(row) < journal.otherId(entry)
                    || (paths.id(row) == journal.otherId(entry) && journal.cause(entry) == Cause.SCRIPT);
            if (time < journal.time(entry) || (time == journal.time(entry) && winsTie)) {
                first = time;
            }
        }
        return first;
    }

    private void offerOwnEvents(int row) {
        double[] values = paths.values();
        int at = Paths.at(row);
        for (int plane = 0; plane < solids.length; plane++) {
            double time = Meetings.ofPlane(values, at, solids[plane], paths.gravity());
            queue.offer(row, time, Cause.ofPlane(plane), paths.id(row), 0);
        }
        if (longestFlight < Double.POSITIVE_INFINITY) {
            Vector3 gravity = paths.gravity();
            double speed = alongPeriodicAxes(values[at + Paths.V], values[at + Paths.V + 1], values[at + Paths.V + 2]);
            double wait =
                    Meetings.toCover(longestFlight, speed, alongPeriodicAxes(gravity.x(), gravity.y(), gravity.z()));
            queue.offer(row, Meetings.after(paths.since(row), wait), Cause.RENEWAL, paths.id(row), 0);
        }
    }

    private double alongPeriodicAxes(double x, double y, double z) {
        return periodic.x() * Math.abs(x) + periodic.y() * Math.abs(y) + periodic.z() * Math.abs(z);
    }
}
