package dev.ghostband.engine.monitor;

import dev.ghostband.config.Types;
import dev.ghostband.config.log.Log;
import dev.ghostband.engine.log.Pace;
import dev.ghostband.engine.scenario.Scenario;
import dev.ghostband.engine.state.RegionLoad;
import dev.ghostband.engine.web.PictureReply;
import dev.ghostband.engine.web.Reply;
import dev.ghostband.engine.web.WebServer;
import dev.ghostband.physics.model.Models;
import dev.ghostband.physics.step.Statistics;
import dev.ghostband.regions.domain.Phase;
import dev.ghostband.regions.grid.Cuts;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps the latest that a run has told, for the server's threads to answer from. */
final class LiveMonitor implements Monitor {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final int LISTED_REGIONS = 32;

    private final String name;
    private final String model;

    private final OnDemand<Figures> figures = new OnDemand<>(Duration.ofMillis(750), 0.005);
    private final OnDemand<View> view = new OnDemand<>(Duration.ofMillis(40), 0.01);
    private final History history = new History();
    private final CountDownLatch endSeen = new CountDownLatch(1);
    private final WebServer server;
    private volatile Optional<Pace> pace = Optional.empty();
    private volatile OptionalLong firstStep = OptionalLong.empty();
    private volatile Optional<Metrics.Saved> checkpoint = Optional.empty();
    private volatile Optional<String> ending = Optional.empty();
    private volatile Instant lastVisit = Instant.EPOCH;

    LiveMonitor(Scenario scenario) {
        name = scenario.name();

        model = scenario.settings().get(Models.MODEL);
        server = new WebServer(
                scenario.settings(),
                Map.of(
                        "/health", query -> health(),
                        "/metrics", query -> metrics(),
                        "/page/status", this::status,
                        "/page/picture", query -> picture()));
    }

    @Override
    public void announce(long step) {
        firstStep = OptionalLong.of(step);
        Log.info("monitor").with("url", server.url()).write();
    }

    @Override
    public boolean wantsFigures() {
        return figures.isDue();
    }

    @Override
    public boolean wantsPicture() {
        return view.isDue();
    }

    @Override
    public void pace(Pace now) {
        pace = Optional.of(now);
    }

    @Override
    public void energies(long step, Statistics statistics) {
        history.add(
                step, statistics, pace.map(Pace::rate).filter(rate -> rate > 0).orElse(Double.NaN));
    }

    @Override
    public void figures(Figures now, long costNanos) {

        figures.offer(now, costNanos);
    }

    @Override
    public void picture(View now, long costNanos) {
        view.offer(now, costNanos);
    }

    @Override
    public void checkpointed(long step) {
        checkpoint = Optional.of(new Metrics.Saved(step, Instant.now()));
    }

    @Override
    public void finished(long step, boolean completed) {
        pace = Optional.of(new Pace(
                step,
                completed ? Optional.of(step) : pace.flatMap(Pace::lastStep),
                0,
                Optional.empty(),
                false,
                pace.flatMap(Pace::stage)));
        ending = Optional.of(completed ? "finished" : "stopped");
    }

    private String state() {
        return ending.orElse(
                pace.map(now -> now.stalled() ? "stalled" : "running").orElse("starting"));
    }

    Reply health() {
        String state = state();
        return Reply.text(List.of("stalled", "failed").contains(state) ? 503 : 200, state);
    }

    private Reply metrics() throws InterruptedException {
        Optional<Figures> fresh = figures.next(PATIENCE.dividedBy(4)).or(figures::latest);
        return new Metrics(name, model).reply(pace, firstStep, fresh, checkpoint);
    }

    /** A page that has had one answer says {@code wait}, and gets the next figures when they come. */
    private Reply status(Map<String, Long> query) throws InterruptedException {
        lastVisit = Instant.now();
        Optional<Figures> fresh = figures.next(query.containsKey("wait") ? PATIENCE : Duration.ZERO)
                .or(figures::latest);
        Map<String, Object> status = new HashMap<>(
                Map.of("mode", "live", "name", name, "model", model, "state", state(), "history", history.columns()));
        pace.ifPresent(now -> status.putAll(Map.of(
                "step",
                now.step(),
                "lastStep",
                now.lastStep(),
                "stage",
                now.stage(),
                "rate",
                now.rate(),
                "secondsLeft",
                now.secondsLeft())));
        checkpoint.ifPresent(saved -> status.put(
                "checkpoint",
                Map.of(
                        "step",
                        saved.step(),
                        "age",
                        Duration.between(saved.at(), Instant.now()).toSeconds())));
        fresh.ifPresent(now -> status.putAll(Map.of(
                "regionCount",
                now.loads().size(),
                "imbalance",
                RegionLoad.imbalance(now.loads()),
                "regions",
                busiest(now))));
        if (ending.equals(Optional.ofNullable(status.get("state")))) {
            endSeen.countDown();
        }
        return Reply.json(status);
    }

    private static List<?> busiest(Figures now) {
        return now.loads().stream()
                .sorted(Comparator.comparingLong(RegionLoad::load).reversed())
                .limit(LISTED_REGIONS)
                .sorted(Comparator.comparingInt(RegionLoad::region))
                .map(load -> Map.of(
                        "index",
                        load.region(),
                        "name",
                        now.grid().name(load.region()),
                        "particles",
                        load.particles(),
                        "load",
                        load.load(),
                        "nanos",
                        Stream.of(Phase.values()).collect(Collectors.toMap(Types::spell, load::nanosIn))))
                .toList();
    }

    private Reply picture() throws InterruptedException {
        return view.next(PATIENCE)
                .or(view::latest)
                .map(now -> PictureReply.of(
                        now.picture().get(),
                        Map.of(
                                "band",
                                now.band(),
                                "cuts",
                                now.grid().cuts().stream()
                                        .limit(2)
                                        .map(LiveMonitor::places)
                                        .toList())))
                .orElseGet(Reply::nothing);
    }

    private static List<Double> places(Cuts cuts) {
        return IntStream.rangeClosed(0, cuts.slabs())
                .mapToObj(k -> cuts.cut(k) - cuts.axis().min())
                .toList();
    }

    /** An open page gets a second to learn how the run ended. */
    @Override
    public void close() {
        ending = ending.or(() -> Optional.of("failed"));
        figures.close();
        view.close();
        try {
            boolean watched = Instant.now().isBefore(lastVisit.plus(PATIENCE.multipliedBy(2)));
            endSeen.await(watched ? 1 : 0, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            server.close();
        }
    }
}
