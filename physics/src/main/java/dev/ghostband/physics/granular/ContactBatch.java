package dev.ghostband.physics.granular;

import dev.ghostband.regions.math.Capacity;

/**
 * A run of contacts that touch, as short columns in one array: contact k's number is at the column's constant plus k.
 * One contact's formulas are a long chain of dependent steps; done a stage at a time over a run, they keep the CPU
 * busy and can use vectors.
 */
final class ContactBatch {
    static final int LENGTH = 128;

    /** Room for the widest vector, and such that the columns do not all compete for the same cache sets. */
    static final int COLUMN = LENGTH + 40;

    private static final int FIRST = Capacity.DOUBLES_TO_CACHE_LINE;

    /** The separation from j to i, and then the unit normal. */
    static final int NX = FIRST;

    static final int NY = NX + COLUMN;
    static final int NZ = NY + COLUMN;

    static final int RI = NZ + COLUMN;

    /** 0 for a wall. */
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

    /** The sliding spring. */
    static final int SX = WZ + COLUMN;

    static final int SY = SX + COLUMN;
    static final int SZ = SY + COLUMN;

    static final int SPRING_FORCE = SZ + COLUMN;
    static final int DAMP_N = SPRING_FORCE + COLUMN;
    static final int DAMP_T = DAMP_N + COLUMN;
    static final int STIFFNESS = DAMP_T + COLUMN;
    static final int NORMAL = STIFFNESS + COLUMN;

    /** The force on i. */
    static final int FX = NORMAL + COLUMN;

    static final int FY = FX + COLUMN;
    static final int FZ = FY + COLUMN;

    /** The torque on either grain, over its radius. */
    static final int TORQUE_X = FZ + COLUMN;

    static final int TORQUE_Y = TORQUE_X + COLUMN;
    static final int TORQUE_Z = TORQUE_Y + COLUMN;

    final double[] values = new double[TORQUE_Z + COLUMN];

    final int[] contacts = new int[LENGTH];
    final int[] first = new int[LENGTH];
    final int[] second = new int[LENGTH];
    int size;
}
