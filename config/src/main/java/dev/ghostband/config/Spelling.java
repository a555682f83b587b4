package dev.ghostband.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Spells values so that equal ones give equal text, on any JDK. */
public final class Spelling {
    private Spelling() {}

    public static String of(Object value) {
        if (value instanceof Double number) {
            return shortest(number);
        }
        if (value instanceof Enum<?> constant) {
            return Types.spell(constant);
        }
        if (value instanceof Ramp ramp) {
            return of(ramp.from()) + (ramp.isConstant() ? "" : "->" + of(ramp.to()));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Spelling::of).collect(Collectors.joining(","));
        }
        if (value instanceof Map<?, ?> map) {
            return of(map.entrySet().stream()
                    .map(item -> item.getKey() + ":" + of(item.getValue()))
                    .toList());
        }
        return value.toString();
    }

    /** A list that repeats one item means what that item means alone, as in {@code 0, 0, 0} and {@code 0}. */
    static boolean meanTheSame(Optional<?> a, Optional<?> b) {
        return a.map(Spelling::plain).equals(b.map(Spelling::plain));
    }

    private static Object plain(Object value) {
        if (value instanceof Ramp ramp && ramp.isConstant()) {
            return plain(ramp.from());
        }
        return value instanceof List<?> list && Set.copyOf(list).size() == 1 ? list.subList(0, 1) : value;
    }

    /** {@link Double#toString} differs between JDKs, and this does not. */
    private static String shortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (Double.parseDouble(rounded.toString()) == number) {
                return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
            }
        }
    }
}
