package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.crew.Region;
import dev.ghostband.regions.math.IntList;
import dev.ghostband.regions.model.World;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;
import java.util.List;

/**
 * Runs one region's spheres and ghosts through a window, event by event. What it assumed of its ghosts may prove wrong;
 * it then undoes just the events that depend on that, and runs those spheres again among the others' known flights.
 */
final class EventLoop {
    private final Particles particles;
    private final List<Plane> solids;
    private final Paths paths;
    private final Journal journal;
    private final Scripts scripts;
    private final EventQueue queue;
    private final Predictor predictor;
    private final Impacts impacts;
    private final IntList rewound = new IntList();
    private double start;
    private double end;
    private boolean escaped;

    EventLoop(Region region, World world, Vector3 gravity, Bounce bounce, double ordinaryRadius) {
        particles = region.particles();
        solids = world.solids();
        paths = new Paths(particles, world.box(), gravity, bounce);
        journal = new Journal(paths);
        scripts = new Scripts(paths, journal);
        queue = new EventQueue(paths);
        predictor = new Predictor(paths, new Partners(region, ordinaryRadius), journal, scripts, queue, world);
        impacts = new Impacts(paths, bounce);
    }

    Paths paths() {
        return paths;
    }

    Journal journal() {
        return journal;
    }

    Scripts scripts() {
        return scripts;
    }

    void regrouped(double skin, double now) {
        paths.load();
        journal.reset();
        scripts.reset();
        predictor.start(particles, skin, now);
        escaped = false;
    }

    /** The window holds the events after {@code from}, up to and with {@code to}. */
    void open(double from, double to) {
        start = from;
        end = to;
        queue.open(to);
    }

    /** The window's end, which {@link #run} may have brought forward. */
    double end() {
        return end;
    }

    /** Whether the window must be followed by a search. */
    boolean hasEscaped() {
        return escaped;
    }

    /** Runs to the window's end. It ends the window early at an escape, or when the journal has {@code budget} more entries. */
    void run(int budget) {
        int limit = journal.size() + budget;
        for (int row = queue.first(end); row >= 0; row = queue.first(end)) {
            double time = queue.time(row);
            end = journal.size() < limit ? end : time;
            if (queue.cause(row) == Cause.ESCAPE) {
                end = time;
                escaped = true;
                queue.withdraw(row);
            } else {
                if (isStillOn(row)) {
                    happen(row, time, queue.cause(row));
                }
                predictor.predict(row, time);
            }
        }
    }

    private boolean isStillOn(int row) {
        int cause = queue.cause(row);
        if (cause == Cause.SCRIPT) {
            int line = scripts.nextLine(row);
            return line != Scripts.NONE
                    && scripts.time(line) == queue.time(row)
                    && scripts.otherId(line) == queue.otherId(row);
        }
        return cause < 0 ? cause != Cause.REVIEW : queue.stamp(row) == journal.stamp(cause);
    }

    private void happen(int row, double time, int cause) {
        if (cause >= 0) {
            collide(row, cause, time);
            return;
        }
        int line = cause == Cause.SCRIPT ? scripts.nextLine(row) : Scripts.NONE;
        int entry = journal.endFlight(row, time, cause, queue.otherId(row));
        if (Cause.isPlane(cause)) {
            journal.setImpulse(entry, impacts.ofPlane(row, solids.get(Cause.plane(cause))));
        }
        for (int axis = 0; axis < 3 && line != Scripts.NONE; axis++) {
            paths.values()[Paths.at(row) + Paths.V + axis] = scripts.velocity(line, axis);
        }
        noteEvent(row);
    }

    private void collide(int row, int other, double time) {
        int entry = journal.endFlight(row, time, other, paths.id(other));
        if (paths.isFixed(other)) {
            journal.setImpulse(entry, impacts.ofPair(row, other));
            noteEvent(row);
            return;
        }
        journal.rewind(other, time, rewound);
        int twin = journal.endFlight(other, time, row, paths.id(row));
        double virial = impacts.ofPair(row, other);
        journal.setImpulse(entry, virial);
        journal.setImpulse(twin, virial);
        noteEvent(row);
        noteEvent(other);
        predictor.predict(other, time);
        predictRewound(time);
    }

    private void noteEvent(int row) {
        if (row >= paths.owned()) {
            scripts.compareLatest(row);
        }
    }

    private void predictRewound(double now) {
        for (int k = 0; k < rewound.size(); k++) {
            predictor.predict(rewound.get(k), now);
        }
        rewound.clear();
    }

    /** Whether an owned sphere has done something that its ghosts have not been told. */
    boolean hasNews() {
        int first = journal.news().nextSetBit(0);
        return first >= 0 && first < paths.owned() && paths.rows() > paths.owned();
    }

    /** Takes up the end that the regions agreed on. If a search follows, the spheres need no events beyond it. */
    void endAt(double agreed, boolean searchFollows) {
        end = agreed;
        for (int entry = journal.size() - 1; entry >= 0; entry--) {
            if (journal.row(entry) != Journal.NONE && journal.time(entry) > agreed) {
                journal.rewind(journal.row(entry), journal.time(entry), rewound);
            }
        }
        for (int k = 0; k < rewound.size() && searchFollows; k++) {
            queue.withdraw(rewound.get(k));
        }
        if (searchFollows) {
            rewound.clear();
        }
        predictRewound(start);
    }

    /** Sets back each ghost that went against its new script, and returns the earliest time that changes. */
    double followScripts() {
        double earliest = Meetings.NEVER;
        for (int k = 0; k < scripts.unread().size(); k++) {
            int row = scripts.unread().get(k);
            int line = scripts.firstOpenLine(row);
            boolean inWindow = line != Scripts.NONE && scripts.time(line) <= end;
            earliest = Math.min(earliest, follow(row, inWindow ? line : Scripts.NONE));
        }
        scripts.unread().clear();

        predictRewound(start);
        return earliest;
    }

    /**
     * Where a ghost's events part from its script, the earlier one stands. A collision that was computed here is only
     * missing from the script because the owner has yet to hear of its cause, or this region has.
     */
    private double follow(int row, int line) {
        int entry = Journal.NONE;
        for (int ahead = journal.depth(row) - scripts.agreed(row), at = journal.latest(row); ahead > 0; ahead--) {
            entry = at;
            at = journal.previous(at);
        }
        double told = line == Scripts.NONE ? Meetings.NEVER : scripts.time(line);
        if (entry == Journal.NONE) {
            if (line != Scripts.NONE) {
                rewound.add(row);
            }
            return told;
        }
        double done = journal.time(entry);
        boolean toldFirst = told < done || (told == done && scripts.otherId(line) < journal.otherId(entry));
        if (!toldFirst && journal.cause(entry) != Cause.SCRIPT) {
            return Meetings.NEVER;
        }
        journal.rewind(row, done, rewound);
        return Math.min(told, done);
    }

    /** Makes the window's events final, and books those of the owned spheres. */
    void close(Ledger ledger) {
        for (int entry = 0; entry < journal.size(); entry++) {
            int row = journal.row(entry);
            int cause = journal.cause(entry);
            if (row == Journal.NONE || row >= paths.owned()) {
                continue;
            }
            if (Cause.isPlane(cause)) {
                ledger.addImpulse(Cause.plane(cause), journal.impulse(entry));
            } else if (cause >= 0 && (paths.id(row) < journal.otherId(entry) || paths.isFixed(cause))) {
                ledger.addCollision(journal.impulse(entry));
            }
        }
        journal.clear();
        scripts.clear();
    }
}
