package dev.ghostband.engine.run;

import dev.ghostband.engine.state.RankGather;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.particle.Particles;
import java.util.List;

/**
 * The controller of every rank but 0. It passes on a signal, does what the {@link LeaderController} says is due, and sends its
 * particles to rank 0 for output.
 */
record FollowerController(Host host, List<Particles> parts) implements Controller {
    @Override
    public DueActions plan(long step) {
        host.ranks().sum(wantsPause() ? 1 : 0);
        return DueActions.of(host.ranks().gather());
    }

    @Override
    public void deliver(DueActions due, Observation observation) {
        if (due.needsSnapshot()) {
            new RankGather(host.ranks()).serve(parts);
        }
    }

    @Override
    public boolean wantsPause() {
        return host.stopRequested().getAsBoolean();
    }

    @Override
    public void finish(Snapshot.Header header) {
        new RankGather(host.ranks()).serve(parts);
    }
}
