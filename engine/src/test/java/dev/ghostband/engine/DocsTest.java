package dev.ghostband.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.ghostband.config.Catalogue;
import dev.ghostband.config.Key;
import dev.ghostband.config.Settings;
import dev.ghostband.config.Types;
import dev.ghostband.engine.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocsTest {
    private static final Path REFERENCE = Path.of("../docs/settings.md");
    private static final String MARKER = "<!-- The rest is made from the catalogue of keys; see CONTRIBUTING.md. -->\n";

    @Test
    void theSettingsReferenceIsTheCatalogue() throws IOException {
        String page = Files.readString(REFERENCE);
        String expected = page.substring(0, page.indexOf(MARKER) + MARKER.length()) + markdown(Scenario.CATALOGUE);
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(REFERENCE, expected);
        }
        assertThat(Files.readString(REFERENCE)).isEqualTo(expected);
    }

    @Test
    void theBroadPhaseExampleIsTheOneThatIsCompiledAndTested() throws IOException {
        String source = Files.readString(Path.of("../regions/src/test/java/dev/ghostband/regions/api/Example.java"));
        assertThat(Files.readString(Path.of("../docs/pairs.md")))
                .contains(source.substring(source.indexOf("final class")));
    }

    @Test
    void everyDefaultParses() {
        Settings settings =
                Scenario.load(Path.of("../examples/melt.properties"), List.of()).settings();
        assertThat(Scenario.CATALOGUE.keys())
                .filteredOn(key -> key.fallback() != null)
                .allSatisfy(key -> assertThatCode(() -> settings.get(key)).doesNotThrowAnyException());
    }

    /** One Markdown table per section. */
    private static String markdown(Catalogue catalogue) {
        StringBuilder out = new StringBuilder();
        for (Catalogue.Section section : catalogue.sections()) {
            out.append("\n## ").append(section.title());
            out.append("\n\n| Key | Value | Default | Change | Meaning |\n| --- | --- | --- | --- | --- |\n");
            for (Key<?> key : section.keys()) {
                String fallback = key.fallback() == null ? key.whenUnset() : "`" + key.fallback() + "`";
                String row = String.join(
                        " | ",
                        "`" + key.name() + "`",
                        key.type().description(),
                        fallback,
                        Types.spell(key.scope()),
                        key.meaning());
                out.append("| ").append(row).append(" |\n");
            }
        }
        return out.toString();
    }

    @Test
    void theTrapInTheGuideIsTheOneThatIsCompiledAndTested() throws IOException {
        String source = Files.readString(Path.of("../physics/src/test/java/dev/ghostband/physics/HarmonicTrap.java"));
        assertThat(Files.readString(Path.of("../CONTRIBUTING.md")))
                .contains(source.substring(source.indexOf("final class")));
    }
}
