package dev.ghostband.engine.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table in fixed memory. Of each run of rows it keeps every column's least and greatest value, so thinning loses no peak. */
final class Envelope {
    private static final int MOST_BUCKETS = 512;

    private List<Bucket> buckets = new ArrayList<>();
    private long rowsPerBucket = 1;
    private long rows;
    private double[] last = {};

    /** For each column, the row in which it is least and the one in which it is greatest. A row begins with its step. */
    private record Bucket(List<double[]> least, List<double[]> greatest) {
        static Bucket of(double[] row) {
            return new Bucket(
                    new ArrayList<>(Collections.nCopies(row.length, row)),
                    new ArrayList<>(Collections.nCopies(row.length, row)));
        }

        Bucket absorb(Bucket other) {
            for (int column = 0; column < least.size(); column++) {
                if (other.least.get(column)[column] < least.get(column)[column]) {
                    least.set(column, other.least.get(column));
                }
                if (other.greatest.get(column)[column] > greatest.get(column)[column]) {
                    greatest.set(column, other.greatest.get(column));
                }
            }
            return this;
        }
    }

    void add(double[] row) {
        if (rows == MOST_BUCKETS * rowsPerBucket) {
            buckets = IntStream.range(0, MOST_BUCKETS / 2)
                    .mapToObj(k -> buckets.get(2 * k).absorb(buckets.get(2 * k + 1)))
                    .collect(Collectors.toCollection(ArrayList::new));
            rowsPerBucket *= 2;
        }
        if (rows++ % rowsPerBucket == 0) {
            buckets.add(Bucket.of(row));
        } else {
            buckets.get(buckets.size() - 1).absorb(Bucket.of(row));
        }
        last = row;
    }

    /** The rows that outline a column, in the order of their steps, with the last. */
    List<double[]> outline(int column) {
        return Stream.concat(
                        buckets.stream()
                                .flatMap(bucket -> Stream.of(
                                        bucket.least().get(column),
                                        bucket.greatest().get(column))),
                        Stream.of(last).filter(row -> rows > 0))
                .distinct()
                .sorted(Comparator.comparingDouble(row -> row[0]))
                .toList();
    }
}
