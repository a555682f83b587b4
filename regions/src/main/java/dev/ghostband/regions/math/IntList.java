package dev.ghostband.regions.math;

import java.util.Arrays;

/** A growing run of ints that, unlike Agrona's, lends its array to a hot loop. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        reserve(1)[size++] = value;
    }

    public void add(int first, int second, int third) {
        int[] into = reserve(3);
        into[size] = first;
        into[size + 1] = second;
        into[size + 2] = third;
        size += 3;
    }

    /** Makes room for {@code more} values, and returns the array for the caller to fill and then {@link #resize}. */
    public int[] reserve(int more) {
        if (more > values.length - size) {
            grow(more);
        }
        return values;
    }

    /** This is apart so that C2 finds its callers small enough to inline. */
    private void grow(int more) {
        values = Arrays.copyOf(values, Capacity.grown((long) size + more));
    }

    public void resize(int newSize) {
        size = newSize;
    }

    public int get(int index) {
        return values[index];
    }

    public int[] array() {
        return values;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }
}
