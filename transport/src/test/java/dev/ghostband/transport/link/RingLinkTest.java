package dev.ghostband.transport.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RingLinkTest {
    private final Link link = new RingLink();

    @Test
    void batchesArriveWholeAndInOrderAtAnySize() {
        for (int size : new int[] {0, 1, 100_000, 3}) {
            link.send(batch -> LongStream.range(0, size).forEach(batch::putLong));
            link.send(batch -> batch.putDouble(-0.0));
            link.receive(batch -> {
                assertThat(LongStream.generate(batch::getLong).limit(size).toArray())
                        .isEqualTo(LongStream.range(0, size).toArray());
                assertThat(batch.hasMore()).isFalse();
            });
            link.receive(batch ->
                    assertThat(Double.doubleToRawLongBits(batch.getDouble())).isEqualTo(Long.MIN_VALUE));
        }
    }

    @Test
    void aSenderTooFarAheadFailsRatherThanOverwritesOrHangs() {
        link.send(batch -> batch.putLong(1));
        link.send(batch -> batch.putLong(2));
        assertThatThrownBy(() -> link.send(batch -> {})).hasMessageContaining("ahead");
        link.receive(batch -> assertThat(batch.getLong()).isEqualTo(1));
    }

    @Test
    void readingWhatWasNotSentFails() {
        assertThatThrownBy(() -> link.receive(batch -> {})).hasMessageContaining("nothing was sent");
        link.send(batch -> {});
        assertThatThrownBy(() -> link.receive(Batch::getLong)).hasMessageContaining("past the end");
    }
}
