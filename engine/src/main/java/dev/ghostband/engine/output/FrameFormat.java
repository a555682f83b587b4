package dev.ghostband.engine.output;

import dev.ghostband.config.Key;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Types;
import dev.ghostband.engine.disk.StepFiles;
import java.nio.file.Path;

/** The formats of frames. */
public enum FrameFormat {
    XYZ("frames.xyz"),
    LAMMPS("frames.lammpstrj"),
    VTK("frames.pvd");

    public static final Key<FrameFormat> KEY = Key.of(
                    "output.frames.format",
                    Types.constant(FrameFormat.class),
                    "xyz",
                    "Extended XYZ, a LAMMPS text dump, or a VTK series for ParaView.")
            .in(Scope.OPERATION);

    private final String fileName;

    FrameFormat(String fileName) {
        this.fileName = fileName;
    }

    /** The files that {@link #VTK}'s index lists. */
    public static StepFiles vtkFiles(Path outputFolder) {
        return new StepFiles(outputFolder.resolve("frames"), ".vtp");
    }

    public String fileName() {
        return fileName;
    }
}
