package dev.ghostband.engine.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ghostband.engine.cli.Cli;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class RoundTripTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void writeAwkwardNames() {
        cli = new Cli(folder)
                .scenario(
                        "model=none particles.file=start.csv box.min=-1,0,0 box.max=9.1,9,9 box.boundary=periodic,wall,open time.step=0.1 time.steps=3 output.frames.every=1");
        cli.write("start.csv", """
                id,type,x,y,z,vx,mass,fixed
                9007199254740993,big sand,1,1,1,0.1,2e23,0
                2,"a,""b""\",2,2,2,-0.3,1,0
                3,=SUM(A1),3,3,3,1.0000000000000002,1,0
                4,<µ>#%41,4,4,4,0,1,1
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "xyz, final.csv",
        "xyz, frames.xyz",
        "lammps, frames.lammpstrj",
        "xyz, checkpoints/step-000000000003.ckpt"
    })
    void ourOwnOutputReadsBackExactly(String format, String file) {
        Cli.Result first = cli.run("first", "output.frames.format=" + format).succeeded();
        if (!file.endsWith(".csv")) {
            cli.scenario("model=none time.step=0.1");
        }
        Cli.Result again = cli.run(
                        "again",
                        "time.steps=0",
                        "particles.file=" + first.output().resolve(file))
                .succeeded();
        assertThat(again.log()).doesNotContain("WARN");
        assertThat(again.text("final.csv"))
                .isEqualTo(first.text("final.csv"))
                .contains("\"'=SUM(A1)\"", "\"a,\"\"b\"\"\"", "9007199254740993,\"big sand\"", ",2.0E23,");
    }

    @Test
    void theVtkSeriesIsWellFormedAndHoldsTheNumbers() throws Exception {
        Path output = cli.run("out", "output.frames.format=vtk").succeeded().output();
        DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
        NodeList frames = xml.newDocumentBuilder()
                .parse(output.resolve("frames.pvd").toFile())
                .getElementsByTagName("DataSet");
        assertThat(frames.getLength()).isEqualTo(4);
        Document first = xml.newDocumentBuilder()
                .parse(output.resolve(frames.item(0)
                                .getAttributes()
                                .getNamedItem("file")
                                .getNodeValue())
                        .toFile());
        ByteBuffer points = ByteBuffer.wrap(Base64.getDecoder()
                        .decode(first.getElementsByTagName("Points")
                                .item(0)
                                .getTextContent()
                                .strip()))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(points.getLong()).isEqualTo(96);
        assertThat(DoubleStream.generate(points::getDouble).limit(12).toArray())
                .containsExactly(2, 2, 2, 3, 3, 3, 4, 4, 4, 1, 1, 1);
    }

    @Test
    void whatIsIgnoredGetsOneWarning() {
        cli.write("start.csv", "title\n1 atoms\n1 bonds\nAtoms # full\n1 1 1 0.5 1 1 1\nBonds\n1 1 1 1\n");
        assertThat(cli.run("out").succeeded().log()).containsOnlyOnce("WARN").contains("molecules, charges, Bonds");
    }

    @Test
    void aFolderIsRefused() {
        cli.run("out", "particles.file=" + folder).failed(2, "a folder");
    }
}
