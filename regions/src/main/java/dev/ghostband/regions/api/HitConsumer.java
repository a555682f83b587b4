package dev.ghostband.regions.api;

/** Receives a box that a ray meets. */
@FunctionalInterface
public interface HitConsumer {
    /**
     * Takes one hit, and says whether to go on to the next.
     *
     * @param distance where the ray enters the box, in multiples of its direction; 0 if it starts inside
     */
    boolean accept(int handle, double distance);
}
