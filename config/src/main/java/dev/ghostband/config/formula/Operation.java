package dev.ghostband.config.formula;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The operators and functions of formulas. */
enum Operation {
    OR,
    AND,
    NOT,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    POW,
    MIN,
    MAX,
    ABS,
    SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    TANH;

    static final Set<Operation> FUNCTIONS = Collections.unmodifiableSet(EnumSet.range(POW, TANH));

    boolean isCondition() {
        return compareTo(UNEQUAL) <= 0;
    }

    boolean takesTwo() {
        return this != NOT && this != NEGATE && compareTo(MAX) <= 0;
    }

    double apply(double a, double b) {
        return switch (this) {
            case OR -> truth(a != 0 || b != 0);
            case AND -> truth(a != 0 && b != 0);
            case NOT -> truth(a == 0);
            case LESS -> truth(a < b);
            case AT_MOST -> truth(a <= b);
            case GREATER -> truth(a > b);
            case AT_LEAST -> truth(a >= b);
            case EQUAL -> truth(a == b);
            case UNEQUAL -> truth(a != b);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case POW -> StrictMath.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TANH -> StrictMath.tanh(a);
        };
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
