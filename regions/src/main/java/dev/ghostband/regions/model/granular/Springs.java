package dev.ghostband.regions.model.granular;

import static dev.ghostband.regions.model.granular.ContactBatch.NORMAL;
import static dev.ghostband.regions.model.granular.ContactBatch.SX;
import static dev.ghostband.regions.model.granular.ContactBatch.SY;
import static dev.ghostband.regions.model.granular.ContactBatch.SZ;

import dev.ghostband.regions.math.Capacity;
import java.util.Arrays;

/** What each candidate contact remembers between steps. */
final class Springs {
    /** The count of evaluations when it last touched: springs of an older one are void, and need no clearing. */
    static final int TOUCHED = 0;

    static final int NORMAL_FORCE = 1;
    static final int SLIDING = 2;
    static final int ROLLING = 5;

    final int stride;
    double[] values = {};

    /** How many times the forces have been evaluated, from 1. */
    double evaluation = 1;

    Springs(ContactLaw law) {
        stride = SLIDING + law.springs();
    }

    void reset(int contacts) {
        values = Capacity.atLeast(values, (long) contacts * stride);
        Arrays.fill(values, 0, contacts * stride, 0);
    }

    /** Whether the contact touched at the last evaluation. */
    boolean touches(int contact) {
        return values[contact * stride + TOUCHED] == evaluation;
    }

    void gather(ContactBatch batch) {
        double[] b = batch.values;
        double[] s = values;
        for (int k = 0; k < batch.size; k++) {
            int at = batch.contacts[k] * stride;
            if (s[at + TOUCHED] != evaluation - 1) {
                Arrays.fill(s, at, at + stride, 0);
            }
            b[SX + k] = s[at + SLIDING];
            b[SY + k] = s[at + SLIDING + 1];
            b[SZ + k] = s[at + SLIDING + 2];
        }
    }

    void keep(ContactBatch batch) {
        double[] b = batch.values;
        double[] s = values;
        for (int k = 0; k < batch.size; k++) {
            int at = batch.contacts[k] * stride;
            s[at + TOUCHED] = evaluation;
            s[at + NORMAL_FORCE] = b[NORMAL + k];
            s[at + SLIDING] = b[SX + k];
            s[at + SLIDING + 1] = b[SY + k];
            s[at + SLIDING + 2] = b[SZ + k];
        }
    }
}
