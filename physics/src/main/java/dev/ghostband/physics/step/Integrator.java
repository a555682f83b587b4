package dev.ghostband.physics.step;

/**
 * Advances some of the particles' state in two half steps, with the forces between them. The second half is put off and fused with the
 * next step's first, unless the state is to be read.
 */
public interface Integrator extends Part {
    /**
     * Gives the first half kick and drifts, and clears the forces or torques that it has used.
     *
     * @param kickOwed whether the last step's second half kick must be given first
     */
    void initialIntegrate(long step, boolean kickOwed);

    /** Gives the second half kick. */
    void finalIntegrate();

    /** At least as far as it has moved any particle since the rebuild. Infinity forces a rebuild. */
    default double displacement() {
        return 0;
    }

    /** The farthest that it moved a particle in this step. */
    default double travel() {
        return 0;
    }

    /** As {@link #displacement}, for the points of a particle against its centre. The two add up. */
    default double displacementByTurning() {
        return 0;
    }

    /** As {@link #travel}, for the same. */
    default double travelByTurning() {
        return 0;
    }
}
