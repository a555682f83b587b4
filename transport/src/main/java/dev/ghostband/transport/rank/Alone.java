package dev.ghostband.transport.rank;

import dev.ghostband.transport.link.Batch;

/** A run that is one process. */
public final class Alone implements Ranks {
    @Override
    public int rank() {
        return 0;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public long[] reduce(Reduction reduction, long... values) {
        return values;
    }

    @Override
    public long[] gather(long... words) {
        return words;
    }

    @Override
    public void send(int to, Batch batch) {
        throw new IllegalArgumentException("there is no other rank");
    }

    @Override
    public void receive(int from, Batch into) {
        throw new IllegalArgumentException("there is no other rank");
    }
}
