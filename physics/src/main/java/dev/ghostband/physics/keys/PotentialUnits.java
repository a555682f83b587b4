package dev.ghostband.physics.keys;

import dev.ghostband.config.log.Log;
import dev.ghostband.config.text.Lines;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that a potential's file may name on its first line, as in {@code UNITS: metal}. */
public final class PotentialUnits {
    public static final double KCAL_PER_MOL_PER_ELECTRONVOLT = 23.060549;

    private static final Pattern TAG = Pattern.compile("\\bUNITS:\\s+(\\w+)");

    private PotentialUnits() {}

    /**
     * What turns the file's energies into those of {@code wanted}. Only metal and real share their length, so any other
     * difference gets a warning. {@code lines} are at their start, and stay there.
     */
    public static double energyFactor(Lines lines, Units wanted) {
        if (!lines.advance()) {
            return 1;
        }
        Matcher tag = TAG.matcher(lines.text());
        lines.pushBack();
        String named = tag.find() ? tag.group(1).replace("lj", "reduced") : wanted.toString();
        if (named.equals("metal") && wanted == Units.REAL) {
            return KCAL_PER_MOL_PER_ELECTRONVOLT;
        }
        if (named.equals("real") && wanted == Units.METAL) {
            return 1 / KCAL_PER_MOL_PER_ELECTRONVOLT;
        }
        if (!named.equals(wanted.toString())) {
            Log.warn(
                    "other-units",
                    lines.name() + " is in " + named + " units, but is read as if in " + wanted
                            + " ones; check the key units");
        }
        return 1;
    }
}
