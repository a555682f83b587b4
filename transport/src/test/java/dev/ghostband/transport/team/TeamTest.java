package dev.ghostband.transport.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ghostband.transport.rank.Alone;
import dev.ghostband.transport.rank.Courier;
import dev.ghostband.transport.rank.Reduction;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One contract for both barriers. */
@Timeout(60)
class TeamTest {
    private static final int SIZE = 4;

    private static void run(BarrierKind kind, ObjIntConsumer<Collective> work) {
        Team team = new Team(SIZE, kind, 1, new Courier(new Alone()));
        team.run(index -> "member-" + index, index -> work.accept(team.member(index), index));
    }

    @ParameterizedTest
    @EnumSource(BarrierKind.class)
    void everyMemberSeesEveryRoundsResult(BarrierKind kind) {
        AtomicInteger decisions = new AtomicInteger();
        run(kind, (member, index) -> {
            for (int round = 1; round <= 500; round++) {
                long[] sums = {index, round};
                member.reduce(Reduction.SUM, sums);
                assertThat(sums).containsExactly(6, (long) SIZE * round);
                long[] least = {round - index};
                member.reduce(Reduction.MIN, least);
                assertThat(least).containsExactly(round - 3);
                assertThat(member.gather(LongStream.range(0, index).toArray())).containsExactly(0, 0, 1, 0, 1, 2);
                assertThat(member.<Integer>decide(decisions::incrementAndGet)).isEqualTo(round);
            }
        });
    }

    @ParameterizedTest
    @EnumSource(BarrierKind.class)
    void anAlertReachesAllMembersAtTheSameBarrier(BarrierKind kind) {
        Team team = new Team(SIZE, kind, 1, new Courier(new Alone()));
        Set<Integer> roundsSeen = ConcurrentHashMap.newKeySet();
        team.run(index -> "member-" + index, index -> {
            Collective member = team.member(index);
            int round = 0;
            for (; !member.alerted(); round++) {
                if (index == 2 && round == 40) {
                    team.alert();
                }
                member.sync();
            }
            roundsSeen.add(round);
            member.decide(() -> "answered");
            assertThat(member.alerted()).isFalse();
        });
        assertThat(roundsSeen).containsExactly(41);
    }

    @ParameterizedTest
    @EnumSource(BarrierKind.class)
    void whenOneMemberThrowsAllStopWithThatCause(BarrierKind kind) {
        assertThatThrownBy(() -> run(kind, (member, index) -> {
                    for (int round = 0; ; round++) {
                        if (index == 1 && round == 7) {
                            throw new ArithmeticException("the cause");
                        }
                        member.sync();
                    }
                }))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("the cause");
    }

    @ParameterizedTest
    @EnumSource(BarrierKind.class)
    void aDecisionThatThrowsStopsAllToo(BarrierKind kind) {
        assertThatThrownBy(() -> run(
                        kind,
                        (member, index) -> member.decide(() -> {
                            throw new ArithmeticException("the cause");
                        })))
                .hasMessage("the cause");
    }
}
