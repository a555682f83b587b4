package dev.ghostband.regions.model.granular;

/**
 * The contacts of one block of grains, as short columns in one array. Place k of a column belongs to a partner of the
 * grain in lane {@code k % lanes}; place {@code SELF + lane} belongs to that grain itself. Each stage of the formulas
 * runs over the whole batch, and some replace a column by what follows from it.
 */
final class ContactBatch {
    static final int LENGTH = 128;
    static final int SELF = LENGTH;

    /** Room for the widest vector, and such that the columns do not all compete for the same cache sets. */
    static final int COLUMN = LENGTH + 40;

    /** The position; then the unit normal from the partner to the grain. Starting at 6 puts vectors on cache lines. */
    static final int X = 6;

    static final int Y = X + COLUMN;
    static final int Z = Y + COLUMN;

    /** The velocity; then that of the two surfaces along each other. */
    static final int VX = Z + COLUMN;

    static final int VY = VX + COLUMN;
    static final int VZ = VY + COLUMN;

    /** The spin times the radius. */
    static final int WX = VZ + COLUMN;

    static final int WY = WX + COLUMN;
    static final int WZ = WY + COLUMN;

    /** 0 for a wall. */
    static final int RADIUS = WZ + COLUMN;

    static final int INVERSE_MASS = RADIUS + COLUMN;
    static final int DISTANCE = INVERSE_MASS + COLUMN;

    /** 1 where the two touch. Elsewhere it is 0, and so is every coefficient. */
    static final int TOUCH = DISTANCE + COLUMN;

    static final int SPRING_FORCE = TOUCH + COLUMN;
    static final int DAMP_N = SPRING_FORCE + COLUMN;
    static final int DAMP_T = DAMP_N + COLUMN;
    static final int STIFFNESS = DAMP_T + COLUMN;
    static final int NORMAL = STIFFNESS + COLUMN;

    /** The sliding spring, on its way through the vector stages. */
    static final int SX = NORMAL + COLUMN;

    static final int SY = SX + COLUMN;
    static final int SZ = SY + COLUMN;

    /** The grains' sums, of which only the places from {@link #SELF} are used. A turn is a torque over the radius. */
    static final int FX = SZ + COLUMN;

    static final int FY = FX + COLUMN;
    static final int FZ = FY + COLUMN;
    static final int TURN_X = FZ + COLUMN;
    static final int TURN_Y = TURN_X + COLUMN;
    static final int TURN_Z = TURN_Y + COLUMN;
    static final int ROLL_X = TURN_Z + COLUMN;
    static final int ROLL_Y = ROLL_X + COLUMN;
    static final int ROLL_Z = ROLL_Y + COLUMN;
    static final int VIRIAL = ROLL_Z + COLUMN;

    private ContactBatch() {}

    static double[] allocate() {
        return new double[VIRIAL + COLUMN];
    }
}
