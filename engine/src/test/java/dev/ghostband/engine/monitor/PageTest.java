package dev.ghostband.engine.monitor;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.engine.cli.Tools;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** The page in real headless Chromium. */
class PageTest {
    private static final String MARKUP = "<script>alert(1)";
    /** The box and the cuts are grey, so coloured pixels are particles. */
    private static final String COLOURED_PIXELS = """
            const canvas = document.getElementById('scene');
            const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
            let count = 0;
            for (let at = 0; at < pixels.length; at += 4) count += Math.abs(pixels[at] - pixels[at + 2]) > 45;
            return count;
            """;

    /** How far the pixels of a wall's colour are to the right of the middle, in lengths of a square box. The guides are in the lowest tenth. */
    private static final String WALL_ACROSS = """
            const { width, height } = document.getElementById('scene');
            const copy = new OffscreenCanvas(width, height).getContext('2d');
            copy.drawImage(document.getElementById('scene'), 0, 0);
            const pixels = new Uint32Array(copy.getImageData(0, 0, width, 0.87 * height).data.buffer);
            const columns = [...pixels.keys()].filter((at) => pixels[at] === 0xffddcec3).map((at) => at % width - width / 2);
            return columns.reduce((sum, column) => sum + column) / columns.length / (0.88 * Math.min(width, height));
            """;

    private Cli cli;
    private static ChromeDriver browser;

    /** The last test's page may have complained that its server had gone. */
    @BeforeEach
    void begin(@TempDir Path folder) {
        cli = new Cli(folder).scenario(Cli.LIQUID + " particles.types=" + MARKUP + ":0.5,B:0.5");
        browser.get("about:blank");
        browser.manage().logs().get(LogType.BROWSER);
    }

    @BeforeAll
    static void openBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.require("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1200,800");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(Tools.require("chromedriver")))
                        .build(),
                options);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void aRunIsDrawnAsItMovesUntilItStops() throws Exception {
        try (Served run = Served.run(cli, "time.steps=forever", "regions=2x1")) {
            browser.get(run.url().toString());
            soon().until(() -> number("scene", "step") > 0);
            long step = number("scene", "step");
            Object before = drawing();
            soon().until(() -> number("scene", "step") > step && !drawing().equals(before));
            soon().until(() -> number("plot-0", "points") > 2 && number("rate", "points") > 2);
            assertThat((Long) browser.executeScript(COLOURED_PIXELS)).isGreaterThan(5000);
            assertThat(element("regions").findElements(By.tagName("tr"))).hasSize(2);
            element("colour").sendKeys("type");
            soon().until(() -> element("legend").getText().contains(MARKUP));
            assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();
            run.process().destroy();
            soon().until(() -> element("state").getText().equalsIgnoreCase("stopped"));
        }
    }

    @Test
    void aKilledRunIsALostConnection() throws Exception {
        try (Served run = Served.run(cli, "time.steps=forever")) {
            browser.get(run.url().toString());
            soon().until(() -> element("state").getText().equalsIgnoreCase("running"));
        }
        soon().untilAsserted(() -> assertThat(element("state").getText()).isEqualToIgnoringCase("connection lost"));
    }

    @Test
    void thePlayerScrubsStepsAndPlays() throws Exception {
        try (Served view = Served.view(
                cli, cli.run(MARKUP, "output.frames.every=5").succeeded().output())) {
            browser.get(view.url().toString());
            awaitStep(0);
            assertThat(element("name").getText()).isEqualTo(MARKUP);
            Object first = drawing();
            element("scrub").click();
            soon().until(() -> List.of(15L, 20L).contains(number("scene", "step"))
                    && !drawing().equals(first));
            element("scrub").sendKeys(Keys.HOME);
            awaitStep(0);
            element("scrub").sendKeys(Keys.ARROW_RIGHT);
            awaitStep(5);
            element("play").click();
            awaitStep(40);
            assertThat(number("plot-0", "points")).isEqualTo(9);
            assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();
        }
    }

    @Test
    void thePageFollowsARestartAndAFinishInAHiddenTab() throws Exception {
        int port;
        try (Served run = Served.run(cli, "time.steps=forever", "monitor.public=true")) {
            port = run.url().getPort();
            browser.get(run.url().toString());
            soon().until(() -> number("scene", "step") > 0);
            run.process().destroy();
            awaitState("stopped");
            assertThat(run.process().waitFor()).isZero();
        }
        long stopped = awaitLastPicture();
        try (Served run = Served.runAt(port, cli, "time.steps=forever", "checkpoint.every=1h", "monitor.public=true")) {
            awaitState("running");
            assertThat(element("facts").getText()).contains("resumed from");
            soon().until(() -> number("scene", "step") > stopped);
            assertThat(number("plot-0", "first")).isZero();
            String page = browser.getWindowHandle();
            browser.executeScript(
                    "document.addEventListener('visibilitychange', () => window.wasHidden ||= document.hidden)");
            browser.switchTo().newWindow(WindowType.TAB);
            run.process().destroy();
            assertThat(run.process().waitFor()).isZero();
            browser.switchTo().window(page);
            assertThat(browser.executeScript("return window.wasHidden")).isEqualTo(true);
            awaitState("stopped");
            assertThat(awaitLastPicture()).isGreaterThan(stopped);
        }
    }

    @Test
    void theLegendHasAFramesTrueRangeAndAWallIsWhereItHasMoved() throws Exception {
        Cli.Result run = cli.startingFrom(
                        "x,y,vx\n0.2,0.9,0.001\n0.5,0.9,0.024\n0.8,0.9,0.002\n",
                        "model=granular dimensions=2 box.max=1,1 box.boundary=wall particles.radius=0.02 granular.kn=1e4 time.step=0.001 time.steps=400 "
                                + "output.frames.every=400 wall.ram.shape=box wall.ram.min=0.1,0.1 wall.ram.max=0.3,0.3 wall.ram.velocity=1,0")
                .run("out")
                .succeeded();
        try (Served view = Served.view(cli, run.output())) {
            browser.get(view.url().toString());
            awaitStep(0);
            assertThat(List.of(element("least").getText(), element("greatest").getText()))
                    .containsExactly("0.001", "0.024");
            assertThat(element("legend").getText()).contains("wall: ram");
            double before = (Double) requireNonNull(browser.executeScript(WALL_ACROSS));
            element("last").click();
            awaitStep(400);
            assertThat(before).isCloseTo(-0.3, within(0.02));
            assertThat((Double) browser.executeScript(WALL_ACROSS)).isCloseTo(0.1, within(0.02));
            element("high").sendKeys("2");
            soon().until(() -> element("legend").getText().contains("fixed; found 0.001 to 0.024"));
            assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();
        }
    }

    private long awaitLastPicture() {
        return soon().until(
                        () -> number("scene", "step"), step -> cli.childLog().contains("finished step=" + step + " "));
    }

    private void awaitState(String state) {
        soon().untilAsserted(() -> assertThat(element("state").getText()).isEqualTo(state));
    }

    private void awaitStep(long step) {
        soon().until(() -> number("scene", "step"), shown -> shown == step);
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(1)).pollInSameThread();
    }

    private WebElement element(String id) {
        return browser.findElement(By.id(id));
    }

    private long number(String id, String name) {
        return Long.parseLong(Objects.requireNonNullElse(element(id).getDomAttribute("data-" + name), "-1"));
    }

    private Object drawing() {
        return browser.executeScript("return document.getElementById('scene').toDataURL()");
    }
}
