package dev.ghostband.physics.granular;

import static dev.ghostband.physics.granular.ContactBatch.LENGTH;

import dev.ghostband.regions.math.Capacity;
import dev.ghostband.regions.space.Vector3;
import java.util.Arrays;

/**
 * Contacts that may touch, each in a slot that it keeps until the list is next pruned, with its springs updated in place. The numbers of
 * each {@link ContactBatch#LENGTH} slots lie together, a column for each, so a kernel reads them as vectors.
 */
final class ContactSlots {
    /** Stands for a contact with no slot. Its numbers are always 0. */
    static final int NONE = -1;

    /** The columns: the tangential spring, as many of those below as the laws need, and then what the statistics need of the last step. */
    static final int ROLLING_SPRING = 3 * LENGTH;

    static final int TWISTING_SPRING = 6 * LENGTH;

    /** 1 while a JKR contact holds. */
    static final int BOND = 7 * LENGTH;

    private final int springs;
    private final int width;
    private final int[] places = new int[LENGTH];
    private int[] first = {};
    private int[] second = {};
    private double[] values = {};
    private int size;

    ContactSlots(int springs, int results) {
        this.springs = springs;
        width = springs + results;
    }

    /** Makes room for so many contacts, with all numbers 0. */
    void reset(int count) {
        resize(count);
        Arrays.fill(values, 0, at((count / LENGTH + 1) * LENGTH), 0);
    }

    /** As {@link #reset}, for a caller that then sets every spring. */
    void resize(int count) {
        size = count;
        first = Capacity.atLeast(first, count);
        second = Capacity.atLeast(second, count);
        values = Capacity.atLeast(
                values, Capacity.maskable(Capacity.DOUBLES_TO_CACHE_LINE + (count / LENGTH + 2L) * width * LENGTH));
    }

    /** Where a slot's first number is in {@link #values}; each further one is a column on. */
    int at(int slot) {
        return Capacity.DOUBLES_TO_CACHE_LINE
                + ((slot >> Integer.numberOfTrailingZeros(LENGTH)) + 1) * width * LENGTH
                + (slot & (LENGTH - 1));
    }

    double[] values() {
        return values;
    }

    int size() {
        return size;
    }

    /** How many numbers a contact's springs have. */
    int springs() {
        return springs;
    }

    int results() {
        return width - springs;
    }

    /** The rows of side i, by slot. */
    int[] first() {
        return first;
    }

    /** The rows of side j. */
    int[] second() {
        return second;
    }

    boolean hasHistory(int slot) {
        long bits = 0;
        for (int component = 0; component < springs; component++) {
            bits |= Double.doubleToRawLongBits(values[at(slot) + component * LENGTH]) << 1;
        }
        return bits != 0;
    }

    /** Keeps a column of the batch as its contacts' result number {@code place}. */
    void keep(ContactBatch batch, int column, int place) {
        System.arraycopy(batch.values, column, values, at(batch.from) + (springs + place) * LENGTH, batch.size);
    }

    double result(int slot, int place) {
        return values[at(slot) + (springs + place) * LENGTH];
    }

    /** Three results from number {@code place} on. */
    Vector3 vector(int slot, int place) {
        return new Vector3(result(slot, place), result(slot, place + 1), result(slot, place + 2));
    }

    /** Gives each slot the springs of the source's slot {@code sources[slot]}. It goes by columns, which reads and writes memory in order. */
    void copySprings(ContactSlots source, int[] sources) {
        double[] from = source.values;
        double[] to = values;
        for (int start = 0; start < size; start += LENGTH) {
            int count = Math.min(LENGTH, size - start);
            for (int k = 0; k < count; k++) {
                places[k] = source.at(sources[start + k]);
            }
            for (int column = 0; column < springs * LENGTH; column += LENGTH) {
                copyColumn(from, column, to, at(start) + column, count);
            }
        }
    }

    private void copyColumn(double[] from, int column, double[] to, int at, int count) {
        for (int k = 0; k < count; k++) {
            to[at + k] = from[places[k] + column];
        }
    }
}
