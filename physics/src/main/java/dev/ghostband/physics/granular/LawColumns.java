package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.COLUMN;
import static dev.ghostband.physics.granular.ContactBatch.FRICTION;
import static dev.ghostband.physics.granular.ContactBatch.KN;
import static dev.ghostband.physics.granular.ContactBatch.KT;
import static dev.ghostband.physics.granular.ContactBatch.NORMAL_DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.ROLLING_FRICTION;
import static dev.ghostband.physics.granular.ContactBatch.TANGENTIAL_DAMPING;
import static dev.ghostband.physics.granular.ContactBatch.TWISTING_FRICTION;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Fills in a batch's constants. Those that all laws share are written once, so only the ones that differ cost anything. */
final class LawColumns {
    private final ContactBatch batch;
    private final int[] columns;
    private final double[][] byLaw;

    LawColumns(ContactLaws laws, ContactBatch batch) {
        this.batch = batch;
        Map<Integer, ToDoubleFunction<ContactLaw>> constants = new TreeMap<>(Map.of(
                KN,
                ContactLaw::kn,
                KT,
                ContactLaw::kt,
                NORMAL_DAMPING,
                ContactLaw::normalDamping,
                TANGENTIAL_DAMPING,
                ContactLaw::tangentialDamping,
                FRICTION,
                ContactLaw::friction,
                ROLLING_FRICTION,
                ContactLaw::rollingFriction,
                TWISTING_FRICTION,
                ContactLaw::twistingFriction));
        constants.forEach((column, constant) ->
                Arrays.fill(batch.values, column, column + COLUMN, constant.applyAsDouble(laws.get(0))));
        constants
                .values()
                .removeIf(constant ->
                        laws.table().stream().mapToDouble(constant).distinct().count() == 1);
        columns = constants.keySet().stream().mapToInt(Integer::intValue).toArray();
        byLaw = constants.values().stream()
                .map(constant -> laws.table().stream().mapToDouble(constant).toArray())
                .toArray(double[][]::new);
    }

    /** Gives all contacts one law, until the next call. */
    void fillAll(int law) {
        Arrays.fill(batch.laws, law);
        for (int k = 0; k < columns.length; k++) {
            Arrays.fill(batch.values, columns[k], columns[k] + COLUMN, byLaw[k][law]);
        }
    }

    /** From the batch's {@link ContactBatch#laws}. */
    void fill() {
        for (int k = 0; k < columns.length; k++) {
            fill(byLaw[k], batch.laws, batch.values, columns[k], batch.size);
        }
    }

    private static void fill(double[] constants, int[] laws, double[] into, int column, int size) {
        for (int k = 0; k < size; k++) {
            into[column + k] = constants[laws[k]];
        }
    }
}
