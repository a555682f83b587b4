package dev.ghostband.regions.ghost;

import dev.ghostband.regions.grid.Direction;
import dev.ghostband.regions.grid.Grid;
import dev.ghostband.transport.link.Batch;
import dev.ghostband.transport.link.Link;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One region's ends of its links. An exchange sends one batch on each, passes a barrier, and receives one from each. */
public final class Links {
    private final Map<Direction, Link> outgoing = new EnumMap<>(Direction.class);
    private final List<Link> incoming = new ArrayList<>();

    /** Joins every region of the grid to its neighbours; the result is indexed by region. */
    public static List<Links> connect(Grid grid, Supplier<Link> newLink) {
        List<Links> all = Stream.generate(Links::new).limit(grid.regions()).toList();
        for (int region = 0; region < grid.regions(); region++) {
            for (Direction direction : Direction.ALL) {
                int neighbour = grid.neighbour(region, direction);
                if (neighbour >= 0) {
                    Link link = newLink.get();
                    all.get(region).outgoing.put(direction, link);
                    all.get(neighbour).incoming.add(link);
                }
            }
        }
        return all;
    }

    void sendAll(BiConsumer<Direction, Batch> writer) {
        outgoing.forEach((direction, link) -> link.send(batch -> writer.accept(direction, batch)));
    }

    /** Always in the same order of senders. */
    void receiveAll(Consumer<Batch> reader) {
        for (Link link : incoming) {
            link.receive(reader);
        }
    }
}
