package dev.ghostband.engine.monitor;

import dev.ghostband.physics.step.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plots' points, in fixed memory: when there are too many, every second one goes. */
final class History {
    private static final int MAX_POINTS = 600;

    private List<Point> points = new ArrayList<>();
    private long spacing = 1;

    private record Point(long step, double kinetic, double potential, double rate) {}

    synchronized void add(long step, Statistics statistics, double rate) {
        if (!points.isEmpty() && step - points.get(points.size() - 1).step() < spacing) {
            return;
        }
        points.add(new Point(step, statistics.kinetic(), statistics.potential(), rate));
        if (points.size() > MAX_POINTS) {
            points = IntStream.rangeClosed(0, MAX_POINTS / 2)
                    .mapToObj(k -> points.get(2 * k))
                    .collect(Collectors.toCollection(ArrayList::new));
            spacing = (step - points.get(0).step()) / (MAX_POINTS / 2);
        }
    }

    synchronized Map<String, List<?>> columns() {
        return Map.of(
                "step", points.stream().map(Point::step).toList(),
                "kinetic", points.stream().map(Point::kinetic).toList(),
                "potential", points.stream().map(Point::potential).toList(),
                "rate", points.stream().map(Point::rate).toList());
    }
}
