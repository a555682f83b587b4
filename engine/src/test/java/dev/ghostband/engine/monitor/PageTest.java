package dev.ghostband.engine.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.ghostband.engine.cli.Cli;
import dev.ghostband.engine.cli.Tools;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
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
            for (let at = 0; at < pixels.length; at += 4) count += Math.abs(pixels[at] - pixels[at + 2]) > 60;
            return count;
            """;

    private Cli cli;
    private ChromeDriver browser;

    @BeforeEach
    void openBrowser(@TempDir Path folder) {
        cli = new Cli(folder).scenario(Cli.LIQUID + " particles.types=" + MARKUP + ":0.5,B:0.5");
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

    @AfterEach
    void closeBrowser() {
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
            soon().until(() -> number("energies", "points") > 2 && number("rate", "points") > 2);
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
            assertThat(number("energies", "points")).isEqualTo(9);
            assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();
        }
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
