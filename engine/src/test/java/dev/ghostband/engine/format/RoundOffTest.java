package dev.ghostband.engine.format;

import static dev.ghostband.engine.format.Inputs.OPEN;
import static dev.ghostband.engine.format.Inputs.dump;
import static dev.ghostband.engine.format.Inputs.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundOffTest {
    private static final String SLAB = "2/Lattice=\"10 0 0 0 10 0 0 0 0\" pbc=\"T T F\"/Ar 1 2 3/Ar 11 2 -4/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t/1 atoms/TILT 0 0 xy xz yz/0 9 xlo xhi/0 9 ylo yhi/Atoms/1 1 0.5 0 0/",
                "1/Lattice=\"9 0 0 TILT 9 0 0 0 9\"/A 0.5 0 0/",
                "ITEM: NUMBER OF ATOMS/1/ITEM: BOX BOUNDS xy xz yz pp pp pp/0 9 0/0 9 0/0 9 TILT/ITEM: ATOMS x y z/0.5 0 0/"
            })
    void aTiltIsRefusedOnlyBeyondRounding(String file) {
        for (String rounding : List.of("1.2e-15", "-4e-7")) {
            assertThat(load(folder, file.replace("TILT", rounding), "").last("x"))
                    .containsExactly(0.5);
        }
        load(folder, file.replace("TILT", "-1e-4"), "").failed(2, "triclinic");
    }

    @Test
    void aParticleThatSixDigitsLeaveBehindAWallIsPutOnIt() {
        String bounds = "-1.6795961913825073 1";
        assertThat(load(folder, dump("ff ff ff", bounds, "x y z", "-1.6796 0.5 0.5/"), "")
                        .last("x"))
                .containsExactly(-1.6795961913825073);
        load(folder, dump("ff ff ff", bounds, "x y z", "-1.6797 0.5 0.5/"), "").failed(2, "behind the wall xmin");
        load(folder, dump("ff ff ff", "1e6 1000001", "x y z", "999999.9 0.5 0.5/"), "")
                .failed(2, "behind the wall");
    }

    @Test
    void aPlaneMayBeFlatToWithinRounding() {
        String flat = OPEN + " dimensions=2";
        Cli.Result run = load(folder, "x,y,z,vx,vz/0,0,0,1,1e-9/3,0,1e-16,0,0/", flat);
        assertThat(run.last("z")).containsOnly(0);
        assertThat(run.last("vz")).containsOnly(0);
        load(folder, "x,y,z/0,0,0/3,0,-1e-3/", flat).failed(2, "start:3: particle 2 lies");
        load(folder, "x,y,vx,vz/0,0,1,1e-3/", flat).failed(2, "out of the plane");
    }

    @Test
    void aSlabNeedsNoLengthAlongItsOpenAxis() {
        Cli.Result run = load(folder, SLAB, "output.frames.every=1");
        assertThat(run.last("x")).containsExactly(1, 1);
        assertThat(run.last("z")).containsExactly(3, -4);
        assertThat(run.text("frames.xyz")).contains("pbc=\"T T F\"");
        load(folder, SLAB, "box.boundary=periodic").failed(2, "box.max");
    }
}
