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

    /** At least as far as turning has moved any point of a particle since the rebuild. It adds to the {@link #displacement} of the centre. */
    default double displacementByTurning() {
        return 0;
    }

    /** The farthest that turning moved a point of a particle in this step. */
    default double travelByTurning() {
        return 0;
    }

    /** The most that it changed a velocity by, from the last step's forces to this step's. Only a run that searches for contacts needs it. */
    default double velocityChange() {
        return 0;
    }
}
