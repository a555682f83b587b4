package dev.ghostband.engine.format;

import dev.ghostband.engine.cli.Cli;
import java.nio.file.Path;
import java.util.List;

/** Starts runs from particle files that a test spells out, with {@code /} for a line break and {@code ~} for a slash. */
final class Inputs {
    static final String OPEN = "box.boundary=open";

    private Inputs() {}

    /** {@code settings} are {@code key=value} words, over a run of no steps and no forces. */
    static Cli.Result load(Path folder, String lines, String settings) {
        Cli cli = new Cli(folder).scenario("model=none particles.file=start time.step=1e-6 time.steps=0");
        cli.write("start", lines.replace('/', '\n').replace('~', '/'));
        return cli.run("out", ("--fresh " + settings).strip().split(" +", -1));
    }

    /** A frame in the unit cube, but for {@code xBounds}. */
    static String dump(String faces, String xBounds, String columns, String row) {
        return "ITEM: TIMESTEP/0/ITEM: NUMBER OF ATOMS/1/ITEM: BOX BOUNDS " + faces + "/" + xBounds
                + "/0 1/0 1/ITEM: ATOMS " + columns + "/" + row;
    }

    static List<String> warnings(Cli.Result run) {
        return run.succeeded()
                .log()
                .lines()
                .filter(line -> line.contains("WARN"))
                .toList();
    }
}
