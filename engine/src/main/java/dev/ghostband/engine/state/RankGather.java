package dev.ghostband.engine.state;

import dev.ghostband.regions.particle.ParticleCodec;
import dev.ghostband.regions.particle.Particles;
import dev.ghostband.transport.link.Batch;
import dev.ghostband.transport.rank.Ranks;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Gathers the particles to rank 0 for output, a few at a time, while the other ranks wait. Rank 0 calls {@link #gather}, and
 * all others {@link #serve}.
 */
public final class RankGather {
    private final Ranks ranks;
    private final Batch message = new Batch();

    public RankGather(Ranks ranks) {
        this.ranks = ranks;
    }

    /** The snapshot of all ranks is valid during the {@code use}. */
    public void gather(Snapshot.Header header, List<Particles> parts, Consumer<Snapshot> use) {
        LocalShare mine = new LocalShare(parts);
        long[] sizes = ranks.gather(mine.size());
        List<Snapshot.Share> shares = IntStream.range(0, sizes.length)
                .<Snapshot.Share>mapToObj(rank -> rank == 0 ? mine : new RemoteShare(rank, (int) sizes[rank]))
                .toList();
        use.accept(new Snapshot(header, parts.get(0).schema(), shares));
        for (int rank = 1; rank < sizes.length; rank++) {
            ask(rank, 0, 0);
        }
    }

    /** Answers requests until one is for no particles. */
    public void serve(List<Particles> parts) {
        LocalShare mine = new LocalShare(parts);
        ranks.gather(mine.size());
        // All ranks sort at once, rather than each when it is first asked.
        mine.order();
        Particles piece = new Particles(parts.get(0).schema());
        while (true) {
            ranks.receive(0, message);
            mine.read((int) message.getLong(), (int) message.getLong(), piece);
            if (piece.size() == 0) {
                return;
            }
            message.clear();
            for (int row = 0; row < piece.size(); row++) {
                ParticleCodec.pack(piece, row, message);
            }
            ranks.send(0, message);
        }
    }

    private void ask(int rank, int from, int count) {
        message.clear();
        message.putLong(from);
        message.putLong(count);
        ranks.send(rank, message);
    }

    private synchronized void fetch(int rank, int from, int count, Particles into) {
        ask(rank, from, count);
        ranks.receive(rank, message);
        into.clear();
        ParticleCodec.unpack(message, into);
    }

    private final class RemoteShare implements Snapshot.Share {
        private final int rank;
        private final int size;

        RemoteShare(int rank, int size) {
            this.rank = rank;
            this.size = size;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public void read(int from, int count, Particles into) {
            fetch(rank, from, count, into);
        }
    }
}
