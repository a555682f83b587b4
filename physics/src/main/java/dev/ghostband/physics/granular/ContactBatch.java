package dev.ghostband.physics.granular;

import dev.ghostband.regions.math.Capacity;

/**
 * A run of contacts, as short columns in one array: contact k's number is at the column's constant plus k. One contact's formulas are a long
 * chain of dependent steps; done a stage at a time over a run, they keep the CPU busy and can use vectors. A contact has two sides, i and j.
 */
final class ContactBatch {
    /** Short enough that all columns stay in the first-level cache. */
    static final int LENGTH = 64;

    /** Such that the columns do not all compete for the same cache sets. */
    static final int COLUMN = LENGTH + 8;

    private static final int FIRST = Capacity.DOUBLES_TO_CACHE_LINE;

    /** The separation from j to i, and then the unit normal. */
    static final int NX = FIRST;

    static final int NY = NX + COLUMN;
    static final int NZ = NY + COLUMN;
    static final int RI = NZ + COLUMN;
    static final int RJ = RI + COLUMN;
    static final int INVERSE_MASS = RJ + COLUMN;

    /** The relative velocity, and then that of the surfaces along each other. */
    static final int VX = INVERSE_MASS + COLUMN;

    static final int VY = VX + COLUMN;
    static final int VZ = VY + COLUMN;

    /** Ri wi + Rj wj. */
    static final int WX = VZ + COLUMN;

    static final int WY = WX + COLUMN;
    static final int WZ = WY + COLUMN;

    /** Ri Rj (wi - wj). */
    static final int ROLL_X = WZ + COLUMN;

    static final int ROLL_Y = ROLL_X + COLUMN;
    static final int ROLL_Z = ROLL_Y + COLUMN;

    /** Not above 0 for grains that are near but do not touch. */
    static final int OVERLAP = ROLL_Z + COLUMN;

    static final int REDUCED_RADIUS = OVERLAP + COLUMN;

    /** The normal force. */
    static final int NORMAL = REDUCED_RADIUS + COLUMN;

    /** What friction is proportional to: the size of the normal force, but for cohesion. */
    static final int LOAD = NORMAL + COLUMN;

    /** The speed with which the two close in. */
    static final int APPROACH = LOAD + COLUMN;

    /** What the constants are multiplied by: 1 for Hooke, the contact's radius for Hertz, and 0 without contact. */
    static final int FACTOR = APPROACH + COLUMN;

    /** The constants of each contact's law. */
    static final int KN = FACTOR + COLUMN;

    static final int KT = KN + COLUMN;
    static final int NORMAL_DAMPING = KT + COLUMN;
    static final int TANGENTIAL_DAMPING = NORMAL_DAMPING + COLUMN;
    static final int FRICTION = TANGENTIAL_DAMPING + COLUMN;
    static final int ROLLING_FRICTION = FRICTION + COLUMN;
    static final int TWISTING_FRICTION = ROLLING_FRICTION + COLUMN;

    /** Of the tangential, rolling and twisting springs, at this overlap. */
    static final int STIFFNESS = TWISTING_FRICTION + COLUMN;

    static final int DAMPING = STIFFNESS + COLUMN;

    /** The force on i. */
    static final int FX = DAMPING + COLUMN;

    static final int FY = FX + COLUMN;
    static final int FZ = FY + COLUMN;

    /** The torque on i over its radius. Without rolling resistance, that on j is the same. */
    static final int TORQUE_X = FZ + COLUMN;

    static final int TORQUE_Y = TORQUE_X + COLUMN;
    static final int TORQUE_Z = TORQUE_Y + COLUMN;

    /** With rolling resistance, three columns for the torque on j over its radius. */
    static final int TORQUE_ON_J = TORQUE_Z + COLUMN;

    /** The columns of {@link #quanta}: a side's force and torque, for i and then for j. */
    static final int ON_I = FIRST;

    static final int ON_J = ON_I + 6 * COLUMN;

    final double[] values = new double[TORQUE_ON_J + 3 * COLUMN];

    /** In each side's own fixed point. */
    final long[] quanta = new long[ON_J + 6 * COLUMN];

    /** Each contact's place in the table of laws. */
    final int[] laws = new int[LENGTH];

    /** The slot of the first contact in its {@link ContactSlots}. */
    int from;

    int size;
}
