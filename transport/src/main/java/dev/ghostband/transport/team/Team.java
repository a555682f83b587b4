package dev.ghostband.transport.team;

import static java.util.Objects.requireNonNull;

import dev.ghostband.transport.rank.Courier;
import dev.ghostband.transport.rank.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A process's threads, which meet at one barrier. Its action does the reductions, and all the talking with other ranks. */
public final class Team {
    private static final long[] NO_WORDS = {};

    private final Member[] members;
    private final Barrier barrier;
    private final Courier courier;
    private final AtomicBoolean alert = new AtomicBoolean();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    // Written by the barrier's action and read after the barrier, which orders the two.
    private boolean alerted;

    /** {@code cpus} is how many CPUs the members share. */
    public Team(int size, BarrierKind kind, int cpus, Courier courier) {
        this.courier = courier;
        members = new Member[size];
        Arrays.setAll(members, index -> new Member());
        barrier = kind.create(size, cpus, () -> members[0].action.run());
    }

    /** The collective of a team of one, for the calling thread. */
    public static Collective solo(Courier courier) {
        return new Team(1, BarrierKind.SPIN, 1, courier).members[0];
    }

    /** For the thread that {@link #run} gives this index. */
    public Collective member(int index) {
        return members[index];
    }

    /** Asks, from any thread, that the members come to a {@link Collective#decide} soon. */
    public void alert() {
        alert.set(true);
    }

    /**
     * Runs {@code work} for each member on a thread of its own, and returns when all have ended. If one throws, the
     * others stop at their next barrier and the first fault is rethrown.
     */
    public void run(IntFunction<String> threadName, IntConsumer work) {
        List<Thread> threads = new ArrayList<>();
        try {
            for (int index = 0; index < members.length; index++) {
                int member = index;
                threads.add(new Thread(() -> runMember(member, work), threadName.apply(member)));
                threads.get(member).start();
            }
        } catch (OutOfMemoryError noMoreThreads) {
            fail(noMoreThreads);
        }
        threads.forEach(Threads::joinUninterruptibly);
        Threads.rethrow(failure.get());
    }

    private void runMember(int index, IntConsumer work) {
        try {
            work.accept(index);
        } catch (Barrier.Abandoned expected) {
            // The member that failed reports the cause.
        } catch (RuntimeException | Error fault) {
            fail(fault);
        }
    }

    private void fail(Throwable fault) {
        failure.compareAndSet(null, fault);
        barrier.abandon();
    }

    /** Delivers what was sent, and reduces over the ranks. A last word says whether any of them has an alert. */
    private void meetOtherRanks(Reduction reduction, long[] values) {
        if (courier.ranks().size() == 1) {
            alerted = alert.get();
            return;
        }
        long[] words = Arrays.copyOf(values, values.length + 1);
        words[values.length] = !alert.get() ? 0 : reduction == Reduction.MIN ? -1 : 1;
        courier.deliver(() -> courier.ranks().reduce(reduction, words));
        System.arraycopy(words, 0, values, 0, values.length);
        alerted = words[values.length] != 0;
    }

    private void reduceAll(Reduction reduction) {
        long[] total = members[0].words;
        for (int index = 1; index < members.length; index++) {
            long[] words = members[index].words;
            for (int k = 0; k < total.length; k++) {
                total[k] = reduction.combine(total[k], words[k]);
            }
        }
        meetOtherRanks(reduction, total);
        for (int index = 1; index < members.length; index++) {
            System.arraycopy(total, 0, members[index].words, 0, total.length);
        }
    }

    private void gatherAll() {
        int length = 0;
        for (Member member : members) {
            length = Math.addExact(length, member.words.length);
        }
        long[] joined = new long[length];
        int at = 0;
        for (Member member : members) {
            System.arraycopy(member.words, 0, joined, at, member.words.length);
            at += member.words.length;
            member.words = NO_WORDS;
        }
        meetOtherRanks(Reduction.OR, NO_WORDS);
        long[] all = courier.ranks().gather(joined);
        for (Member member : members) {
            member.words = all;
        }
    }

    private void shareAll(Supplier<?> maker) {
        Object result = maker.get();
        for (Member member : members) {
            member.shared = result;
        }
    }

    private final class Member implements Collective {
        private Runnable action = () -> {};
        private long[] words = {};
        private @Nullable Object shared;

        @Override
        public void sync() {
            meet(() -> meetOtherRanks(Reduction.OR, NO_WORDS));
        }

        @Override
        public void reduce(Reduction reduction, long[] values) {
            words = values;
            meet(() -> reduceAll(reduction));
        }

        @Override
        public long[] gather(long[] mine) {
            words = mine;
            meet(Team.this::gatherAll);
            long[] all = words;
            words = NO_WORDS;
            return all;
        }

        @Override
        public <T> T decide(Supplier<T> decision) {
            return share(() -> {
                alert.set(false);
                alerted = false;
                return decision.get();
            });
        }

        @Override
        @SuppressWarnings("unchecked") // All members pass a maker of the same type.
        public <T> T share(Supplier<T> maker) {
            meet(() -> shareAll(maker));
            T result = (T) requireNonNull(shared);
            shared = null;
            return result;
        }

        @Override
        public boolean alerted() {
            return alerted;
        }

        private void meet(Runnable whenAllArrive) {
            action = whenAllArrive;
            barrier.await();
            // What a call handed over may be large, so nothing keeps hold of it.
            action = () -> {};
        }
    }
}
