package dev.ghostband.engine.output;

import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.format.frames.FrameFormat;
import dev.ghostband.engine.format.lammps.DataWriter;
import dev.ghostband.engine.state.Snapshot;
import dev.ghostband.physics.step.Report;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a run will write.
 *
 * @param columns of the statistics of all stages; empty for a run without stages
 * @param data what the settings add to {@code final.data} for a last state, if that file is wanted
 */
public record OutputPlan(
        FrameFormat format,
        FrameChoice frames,
        List<String> columns,
        List<Report.File> reports,
        Optional<Function<Snapshot.Header, DataWriter.Description>> data,
        Checkpoint.Context context) {}
