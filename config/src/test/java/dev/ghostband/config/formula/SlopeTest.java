package dev.ghostband.config.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class SlopeTest {
    @Property(tries = 50, seed = "1")
    void everyOperationsSlopeIsThatOfItsValues(@ForAll @DoubleRange(min = 0.6, max = 2.4) double r) {
        Formula formula = Formula.parse(
                "-sin(r) * cos(2*r) / sqrt(r) + tanh(r)^r - exp(-r) * log(r) + (r - 3)^2 + abs(r - 5) * min(r, 9) + max(r^-12, -r)");
        double step = 1e-6;
        double expected = (formula.value(name -> r + step) - formula.value(name -> r - step)) / (2 * step);
        assertThat(formula.slope(r)).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }
}
