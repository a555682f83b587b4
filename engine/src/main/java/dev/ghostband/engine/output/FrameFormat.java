package dev.ghostband.engine.output;

import dev.ghostband.config.Key;
import dev.ghostband.config.Scope;
import dev.ghostband.config.Types;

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

    String fileName() {
        return fileName;
    }
}
