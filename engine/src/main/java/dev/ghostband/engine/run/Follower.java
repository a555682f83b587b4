package dev.ghostband.engine.run;

import dev.ghostband.engine.state.Lending;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.regions.particle.Particles;
import java.util.List;

/** The guide of every rank but 0: it passes on a signal, follows the {@link Director}'s plan and lends its particles. */
record Follower(Host host, List<Particles> parts) implements Guide {
    @Override
    public Agenda plan(long step) {
        host.ranks().sum(wantsMeeting() ? 1 : 0);
        return Agenda.of(host.ranks().gather());
    }

    @Override
    public void deliver(Agenda agenda, Observation observation) {
        if (agenda.needsSnapshot()) {
            new Lending(host.ranks()).lend(parts);
        }
    }

    @Override
    public boolean wantsMeeting() {
        return host.stopRequested().getAsBoolean();
    }

    @Override
    public void finish(Snapshot.Header header) {
        new Lending(host.ranks()).lend(parts);
    }
}
