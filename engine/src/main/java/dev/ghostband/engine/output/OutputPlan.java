package dev.ghostband.engine.output;

import dev.ghostband.engine.checkpoint.Checkpoint;
import dev.ghostband.engine.format.frames.FrameFormat;
import dev.ghostband.physics.keys.Units;
import dev.ghostband.physics.step.Report;
import java.util.List;
import java.util.Optional;

/**
 * What a run will write.
 *
 * @param columns of the statistics of all stages; empty for a run without stages
 * @param data the units of {@code final.data}, if that is wanted
 */
public record OutputPlan(
        FrameFormat format,
        FrameChoice frames,
        List<String> columns,
        List<Report.File> reports,
        Optional<Units> data,
        Checkpoint.Context context) {}
