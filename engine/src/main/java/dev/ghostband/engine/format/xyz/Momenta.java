package dev.ghostband.engine.format.xyz;

import dev.ghostband.config.log.Log;
import dev.ghostband.config.table.Cells;
import dev.ghostband.engine.format.Intake;
import dev.ghostband.physics.keys.Elements;
import dev.ghostband.physics.keys.Units;
import dev.ghostband.regions.particle.Field;
import java.util.OptionalInt;

/**
 * Turns a row's momentum into its velocity. ASE keeps momenta up to date and only carries other columns along, so a
 * velocity beside them counts where it agrees with them, as the more exact of the two.
 */
final class Momenta {
    /** ASE writes eight decimals. */
    private static final double ROUNDING = 1e-8;

    /** What else the frame says about mass. */
    enum Masses {
        NONE,
        /** A column that ASE does not know. */
        PLAIN,
        /** ASE's own column, {@code masses}. */
        ASE
    }

    private final Intake intake;
    private final Cells cells;
    private final int firstCell;
    private final OptionalInt speciesCell;
    private final Masses masses;
    private final boolean besideVelocities;
    private final double[] momentum = new double[3];
    private long rowsOfElements;
    private long rowsInConflict;

    Momenta(
            Intake intake,
            Cells cells,
            int firstCell,
            OptionalInt speciesCell,
            Masses masses,
            boolean besideVelocities) {
        this.intake = intake;
        this.cells = cells;
        this.firstCell = firstCell;
        this.speciesCell = speciesCell;
        this.masses = masses;
        this.besideVelocities = besideVelocities;
        Field.VELOCITY.forEach(intake::gives);
    }

    /** ASE's unit of momentum, in a run's units. */
    static double unit(Units units) {
        return units.aseSpeed() * units.dalton();
    }

    /** Sets the velocity among the current row's {@code values}, and the mass if only the element tells it. */
    void apply(double[] values) {
        if (masses == Masses.NONE && !intake.options().massIsSet()) {
            Elements.mass(species()).ifPresent(weight -> {
                values[Field.MASS.index()] = weight * intake.options().units().dalton();
                rowsOfElements++;
            });
        }
        double mass = values[Field.MASS.index()];
        Units units = intake.options().units();
        boolean agree = besideVelocities;
        for (int axis = 0; axis < 3; axis++) {
            double velocity = values[Field.VELOCITY.get(axis).index()];
            momentum[axis] = cells.number(firstCell + axis, "momenta") * unit(units);
            agree &= Math.abs(momentum[axis] - mass * velocity)
                    <= ROUNDING * (units.dalton() + mass) * (units.aseSpeed() + Math.abs(velocity));
        }
        if (agree) {
            return;
        }
        rowsInConflict += besideVelocities ? 1 : 0;
        // ASE has then added momenta to a frame whose masses it did not see, and made them with its own.
        double divisor = besideVelocities && masses == Masses.PLAIN
                ? Elements.mass(species()).orElse(species().equals(XyzProperties.NO_ELEMENT) ? 1 : mass)
                : mass;
        for (int axis = 0; axis < 3; axis++) {
            values[Field.VELOCITY.get(axis).index()] = momentum[axis] / divisor;
        }
    }

    private String species() {
        return speciesCell.isPresent() ? cells.text(speciesCell.getAsInt()) : "";
    }

    /** Says what was assumed, once all rows are read. */
    void finish() {
        String file = intake.lines().name();
        if (masses == Masses.NONE) {
            Log.warn(
                    "no-masses",
                    file + " has momenta and no masses, so "
                            + (rowsOfElements > 0
                                    ? "each element has its atomic weight, as in ASE; particles.mass sets another"
                                    : "they are divided by particles.mass"));
        }
        if (rowsOfElements > 0) {
            intake.gives(Field.MASS);
        }
        if (rowsInConflict > 0) {
            Log.warn(
                    "ignored",
                    file + " has velocities that disagree with its momenta in " + rowsInConflict
                            + " rows. The momenta count, as in ASE; remove that column to use the velocities");
        }
    }
}
