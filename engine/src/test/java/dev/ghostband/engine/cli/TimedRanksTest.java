package dev.ghostband.engine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.transport.rank.TimedRanks;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class TimedRanksTest {
    @Test
    void aCallThatDoesNotReturnIsGivenUp() {
        Semaphore gaveUp = new Semaphore(0);
        ThreadRanks.run(2, rank -> {
            if (rank.leads()) {
                try (TimedRanks timed = new TimedRanks(rank, Duration.ofMillis(1), gaveUp::release)) {
                    assertThat(timed.sum(1)).isEqualTo(3);
                }
            } else {
                gaveUp.acquireUninterruptibly();
                rank.sum(2);
            }
        });
    }
}
