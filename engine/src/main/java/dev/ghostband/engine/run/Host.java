package dev.ghostband.engine.run;

import dev.ghostband.engine.disk.Disk;
import dev.ghostband.engine.log.LogControl;
import dev.ghostband.transport.cpu.Cpus;
import dev.ghostband.transport.rank.Ranks;
import java.util.function.BooleanSupplier;

/**
 * What a run needs from the process that it lives in.
 *
 * @param stopRequested polled from any thread; once true, the run finishes its step, saves and returns
 */
public record Host(Cpus cpus, Ranks ranks, Disk disk, LogControl log, BooleanSupplier stopRequested) {}
