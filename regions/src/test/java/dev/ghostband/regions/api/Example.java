package dev.ghostband.regions.api;

import java.io.PrintStream;

final class Example {
    static void printOverlaps(PrintStream out) {
        // Three rectangles, each as xmin, ymin, xmax, ymax.
        double[] boxes = {0, 0, 2, 2, 1, 1, 3, 3, 5, 0, 6, 1};
        BroadPhase broadPhase = new BroadPhase(2);
        broadPhase.forEachPair(boxes, 3, (a, b) -> out.println(a + " meets " + b));
        double[] pointer = {5.5, 0.5, 5.5, 0.5};
        out.println("under the pointer: " + broadPhase.pairs(pointer, boxes)[1]);
    }
}
