package dev.ghostband.regions.api;

import java.io.PrintStream;

/** The example of the manual. */
final class IndexExample {
    private static final long WALLS = 1;
    private static final long PLAYERS = 2;

    static void play(PrintStream out) {
        BoxIndex world = new BoxIndex(2);
        world.insert(new double[] {8, -5, 9, 5}, WALLS);
        int player = world.insert(new double[] {0, 0, 1, 1}, PLAYERS);
        world.move(player, new double[] {7.5, 0, 8.5, 1});
        world.forEachPair(PLAYERS, WALLS, (who, wall) -> out.println(who + " walks into " + wall));
        world.castRay(new double[] {0, 0.5}, new double[] {1, 0}, 100, BoxIndex.ALL_LAYERS, (box, distance) -> {
            out.println("the shot hits " + box + " at " + distance);
            return false;
        });
    }
}
