package dev.ghostband.engine.run;

import dev.ghostband.config.Settings;
import dev.ghostband.config.log.Log;
import dev.ghostband.engine.keys.LayoutKeys;
import dev.ghostband.transport.cpu.Cpus;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Pins the regions' threads if the settings ask for it, and warns once if that fails. */
final class Pinning {
    private final boolean wanted;
    private final Cpus cpus;
    private final AtomicBoolean refused = new AtomicBoolean();

    Pinning(Settings settings, Cpus cpus) {
        // A quota is usual in a container, so only a user who asked for pinning is warned that it is left out.
        wanted = settings.get(LayoutKeys.REGIONS_PIN) && (!cpus.isUnderQuota() || settings.has(LayoutKeys.REGIONS_PIN));
        this.cpus = cpus;
    }

    /** Pins the calling thread. */
    void pin(int turn) {
        Optional<String> refusal = wanted ? cpus.pinCurrentThread(turn) : Optional.empty();
        if (refusal.isPresent() && !refused.getAndSet(true)) {
            Log.warn("not-pinned", "regions run unpinned: " + refusal.get());
        }
    }
}
