package dev.ghostband.regions.model.hard;

import dev.ghostband.regions.space.Plane;
import dev.ghostband.regions.space.Vector3;

/**
 * When flights meet. Each time is a function of the flights alone, the same whichever is given first, and later than the
 * start of both. So an event always comes strictly after its causes, also in a row of touching spheres.
 */
final class Meetings {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** Keeps {@link #sift} from dropping a graze that {@link #ofFree} would find. */
    private static final double SHRINK = 1 - 1e-12;

    private Meetings() {}

    /**
     * Copies to {@code kept} the rows of {@code others[from, to)} that may meet the flight at {@code a}, with no gravity,
     * or whose own flight began at {@code recent} or later. Returns how many.
     */
    static int sift(double[] paths, int a, int[] others, int from, int to, double recent, int[] kept) {
        double x = paths[a + Paths.X];
        double y = paths[a + Paths.X + 1];
        double z = paths[a + Paths.X + 2];
        double vx = paths[a + Paths.V];
        double vy = paths[a + Paths.V + 1];
        double vz = paths[a + Paths.V + 2];
        double since = paths[a + Paths.SINCE];
        double radius = paths[a + Paths.RADIUS];
        int count = 0;
        for (int k = from; k < to; k++) {
            int b = Paths.at(others[k]);
            double lag = since - paths[b + Paths.SINCE];
            double mine = 0.5 * (Math.abs(lag) - lag);
            double theirs = mine + lag;
            double dx = (x - paths[b + Paths.X]) + (vx * mine - paths[b + Paths.V] * theirs);
            double dy = (y - paths[b + Paths.X + 1]) + (vy * mine - paths[b + Paths.V + 1] * theirs);
            double dz = (z - paths[b + Paths.X + 2]) + (vz * mine - paths[b + Paths.V + 2] * theirs);
            double ux = vx - paths[b + Paths.V];
            double uy = vy - paths[b + Paths.V + 1];
            double uz = vz - paths[b + Paths.V + 2];
            double touch = radius + paths[b + Paths.RADIUS];
            double closing = dx * ux + dy * uy + dz * uz;
            double gap = (dx * dx + dy * dy + dz * dz) * SHRINK - touch * touch;
            double miss = (ux * ux + uy * uy + uz * uz) * gap - closing * closing;
            // By sign bits: a branch here would be a coin toss.
            long meets = Double.doubleToRawLongBits(closing) & Double.doubleToRawLongBits(miss);
            long isRecent = ~Double.doubleToRawLongBits(paths[b + Paths.SINCE] - recent);
            kept[count] = others[k];
            count += (int) ((meets | isRecent) >>> 63);
        }
        return count;
    }

    /** Two free spheres fall alike, so one moves on a straight line as the other sees it. */
    static double ofFree(double[] as, int a, double[] bs, int b, Vector3 gravity) {
        double lag = as[a + Paths.SINCE] - bs[b + Paths.SINCE];
        double mine = 0.5 * (Math.abs(lag) - lag);
        double theirs = mine + lag;
        double sag = 0.5 * (mine * mine - theirs * theirs);
        double dx = (as[a] - bs[b]) + (as[a + Paths.V] * mine - bs[b + Paths.V] * theirs) + gravity.x() * sag;
        double dy = (as[a + 1] - bs[b + 1])
                + (as[a + Paths.V + 1] * mine - bs[b + Paths.V + 1] * theirs)
                + gravity.y() * sag;
        double dz = (as[a + 2] - bs[b + 2])
                + (as[a + Paths.V + 2] * mine - bs[b + Paths.V + 2] * theirs)
                + gravity.z() * sag;
        double ux = as[a + Paths.V] - bs[b + Paths.V] - gravity.x() * lag;
        double uy = as[a + Paths.V + 1] - bs[b + Paths.V + 1] - gravity.y() * lag;
        double uz = as[a + Paths.V + 2] - bs[b + Paths.V + 2] - gravity.z() * lag;
        double closing = dx * ux + dy * uy + dz * uz;
        if (closing >= 0) {
            return NEVER;
        }
        // From the closest approach, which stays precise when the spheres are far apart.
        double squaredSpeed = ux * ux + uy * uy + uz * uz;
        double toClosest = -closing / squaredSpeed;
        double px = dx + toClosest * ux;
        double py = dy + toClosest * uy;
        double pz = dz + toClosest * uz;
        double touch = as[a + Paths.RADIUS] + bs[b + Paths.RADIUS];
        double depth = touch * touch - (px * px + py * py + pz * pz);
        if (!(depth > 0)) {
            return NEVER;
        }
        double start = lag > 0 ? as[a + Paths.SINCE] : bs[b + Paths.SINCE];
        return after(start, toClosest - Math.sqrt(depth / squaredSpeed));
    }

    /** The sphere at {@code a} falls, and the one at {@code b} is fixed. */
    static double ofFalling(double[] as, int a, double[] bs, int b, Vector3 gravity) {
        Vector3 offset = new Vector3(as[a] - bs[b], as[a + 1] - bs[b + 1], as[a + 2] - bs[b + 2]);
        Vector3 velocity = new Vector3(as[a + Paths.V], as[a + Paths.V + 1], as[a + Paths.V + 2]);
        Parabola way = new Parabola(offset, velocity, gravity);
        return after(as[a + Paths.SINCE], way.entry(as[a + Paths.RADIUS] + bs[b + Paths.RADIUS]));
    }

    static double ofPlane(double[] paths, int a, Plane plane, Vector3 gravity) {
        Vector3 normal = plane.normal();
        double gap = plane.distance(paths[a], paths[a + 1], paths[a + 2]) - paths[a + Paths.RADIUS];
        double rise = normal.x() * paths[a + Paths.V]
                + normal.y() * paths[a + Paths.V + 1]
                + normal.z() * paths[a + Paths.V + 2];
        double pull = normal.dot(gravity);
        double squaredImpact = rise * rise - 2 * pull * gap;
        if (rise < 0) {
            double wait = gap <= 0 ? 0 : squaredImpact > 0 ? 2 * gap / (Math.sqrt(squaredImpact) - rise) : NEVER;
            return after(paths[a + Paths.SINCE], wait);
        }
        // Rounding can leave a sphere a hair inside; it then comes back no later than the top of its hop.
        return pull < 0 ? after(paths[a + Paths.SINCE], (rise + Math.sqrt(Math.max(0, squaredImpact))) / -pull) : NEVER;
    }

    /** The earliest that something this fast, and pulled this hard, can have gone {@code distance}. */
    static double toCover(double distance, double speed, double pull) {
        return 2 * distance / (speed + Math.sqrt(speed * speed + 2 * pull * distance));
    }

    static double after(double start, double wait) {
        double time = start + wait;
        return time > start ? time : Math.nextUp(start);
    }
}
