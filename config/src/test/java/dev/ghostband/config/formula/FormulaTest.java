package dev.ghostband.config.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        1 + 2 * x                 | 7
        -x^2                      | -9
        2^-1 ** 2                 | 0.5
        2 - 1 - x                 | -2
        max(x, 1e1) / sqrt(4)     | 5
        x > 2 and not x >= 4      | 1
        x < 2 or 'x' != 3         | 0
        cos(pi) + LN(exp(x))      | 2
        """)
    void operatorsBindAsInArithmetic(String text, double value) {
        assertThat(Formula.parse(text).value(name -> 3)).isCloseTo(value, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 +          | at the end
        (x           | expected ')'
        2 x          | an operator at character 3
        erf(x)       | one of the functions
        1 < x < 2    | between two comparisons
        """)
    void aFaultIsGivenItsPlace(String text, String words) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words);
    }

    @Test
    void lengthAndDepthAreLimited() {
        assertThatThrownBy(() -> Formula.parse("(".repeat(500))).hasMessageContaining("deeper than the limit");
        assertThatThrownBy(() -> Formula.parse("1+".repeat(2000))).hasMessageContaining("longer than the limit");
    }

    @Property(seed = "3", tries = 3000)
    void anyTextIsRefusedOrReadsBackFromItsSpelling(@ForAll @Size(max = 9) List<@IntRange(max = 14) Integer> picks) {
        List<String> words =
                List.of("x", "2", ".5e1", "+", "-", "*", "^", "(", ")", "<", " and ", "min(", ",", "'", "$");
        Formula formula;
        try {
            formula = Formula.parse(picks.stream().map(words::get).collect(Collectors.joining()));
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageMatching(".+");
            return;
        }
        assertThat(Formula.parse(formula.toString())).isEqualTo(formula);
    }
}
