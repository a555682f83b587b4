package dev.ghostband.config.formula;

import java.util.function.ToDoubleFunction;

/** A node of a formula's syntax tree. A condition is 1 where it holds, and else 0. Functions are {@link StrictMath}'s, for the same bits everywhere. */
sealed interface Node {
    double value(ToDoubleFunction<String> variables);

    record Constant(double number) implements Node {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return number;
        }
    }

    record Variable(String name) implements Node {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return variables.applyAsDouble(name);
        }
    }

    record Unary(Operation operation, Node argument) implements Node {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return operation.apply(argument.value(variables), 0);
        }
    }

    record Binary(Operation operation, Node left, Node right) implements Node {
        @Override
        public double value(ToDoubleFunction<String> variables) {
            return operation.apply(left.value(variables), right.value(variables));
        }
    }

    default boolean isCondition() {
        return (this instanceof Unary unary && unary.operation().isCondition())
                || (this instanceof Binary binary && binary.operation().isCondition());
    }
}
