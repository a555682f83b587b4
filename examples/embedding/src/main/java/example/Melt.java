package example;

import dev.ghostband.engine.api.Simulation;
import java.nio.file.Path;

public final class Melt {
    public static void main(String[] arguments) {
        try (Simulation melt = Simulation.builder().settings(Path.of("morse.properties")).build()) {
            melt.advance(300, 100, now -> System.out.println(now.step() + " " + now.statistics().get("temperature")));
            System.out.println("x=" + melt.particles().column("x")[0] + " digest=" + melt.digest());
        }
    }
}
