package dev.ghostband.templates;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.ghostband.templates.Dialect.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One pass over {@link Formulas}, which writes a local variable for each operation. */
final class Translation {
    /** Begins a place that is a Java variable. */
    private static final String VARIABLE = "=";

    private final Dialect dialect;
    private final Map<String, List<String>> places;
    private final List<String> lines;
    private final UnaryOperator<Element> reading;
    private final BiConsumer<String, Element> store;
    private final Map<String, Value> known = new HashMap<>();

    /** The variables that hold a number, or the components of a vector. A number stands for each component of a vector that it meets. */
    private record Value(List<String> components) {
        String get(int axis) {
            return components.get(components.size() == 1 ? 0 : axis);
        }

        Value component(int axis) {
            return new Value(List.of(components.get(axis % 3)));
        }
    }

    Translation(
            Dialect dialect,
            Map<String, List<String>> places,
            List<String> lines,
            UnaryOperator<Element> reading,
            BiConsumer<String, Element> store) {
        this.dialect = dialect;
        this.places = places;
        this.lines = lines;
        this.reading = reading;
        this.store = store;
    }

    void run(List<? extends StatementTree> statements) {
        for (StatementTree statement : statements) {
            if (statement instanceof ExpressionStatementTree line
                    && line.getExpression() instanceof AssignmentTree assignment) {
                assign(assignment.getVariable().toString(), valueOf(assignment.getExpression()));
            } else {
                throw unknown(statement);
            }
        }
    }

    private static IllegalArgumentException unknown(Tree tree) {
        return new IllegalArgumentException("formulas do not know this: " + tree);
    }

    private void assign(String name, Value value) {
        known.put(name, value);
        List<String> into = places.getOrDefault(name, List.of());
        if (!into.isEmpty() && into.size() != value.components().size()) {
            throw new IllegalArgumentException(name + " has " + into.size() + " components");
        }
        for (int axis = 0; axis < into.size(); axis++) {
            String place = into.get(axis);
            if (place.startsWith(VARIABLE)) {
                lines.add(place.substring(VARIABLE.length()) + " = " + value.get(axis));
            } else {
                store.accept(
                        value.get(axis),
                        Element.of(place).orElseThrow(() -> new IllegalArgumentException(name + " is no output")));
            }
        }
    }

    private Value valueOf(ExpressionTree tree) {
        return switch (tree.getKind()) {
            case PARENTHESIZED -> valueOf(((ParenthesizedTree) tree).getExpression());
            case INT_LITERAL, DOUBLE_LITERAL -> literal(((Number) ((LiteralTree) tree).getValue()).doubleValue());
            case IDENTIFIER -> read(tree);
            case MEMBER_SELECT -> member((MemberSelectTree) tree);
            case UNARY_MINUS -> unary("neg", valueOf(((UnaryTree) tree).getExpression()));
            case PLUS -> sum((BinaryTree) tree);
            case MINUS -> binary(Operator.MINUS, (BinaryTree) tree);
            case MULTIPLY -> binary(Operator.TIMES, (BinaryTree) tree);
            case DIVIDE -> binary(Operator.OVER, (BinaryTree) tree);
            case LESS_THAN -> binary(Operator.LESS, (BinaryTree) tree);
            case EQUAL_TO -> binary(Operator.EQUAL, (BinaryTree) tree);
            case GREATER_THAN ->
                binary(
                        Operator.LESS,
                        valueOf(((BinaryTree) tree).getRightOperand()),
                        valueOf(((BinaryTree) tree).getLeftOperand()));
            case CONDITIONAL_EXPRESSION -> choice((ConditionalExpressionTree) tree);
            case METHOD_INVOCATION -> call((MethodInvocationTree) tree);
            default -> throw unknown(tree);
        };
    }

    private Value literal(double number) {
        return known.computeIfAbsent(Double.toHexString(number), digits -> each(1, axis -> dialect.uniform(digits)));
    }

    private Value read(Tree name) {
        return known.computeIfAbsent(name.toString(), key -> {
            List<String> from = places.get(key);
            if (from == null) {
                throw unknown(name);
            }
            return each(from.size(), axis -> load(from.get(axis)));
        });
    }

    private String load(String place) {
        return place.startsWith(VARIABLE)
                ? place.substring(VARIABLE.length())
                : Element.of(place).map(reading).map(dialect::load).orElseGet(() -> dialect.uniform(place));
    }

    private Value member(MemberSelectTree tree) {
        return valueOf(tree.getExpression())
                .component(List.of("x", "y", "z").indexOf(tree.getIdentifier().toString()));
    }

    private Value sum(BinaryTree tree) {
        if (tree.getRightOperand().getKind() == Tree.Kind.MULTIPLY) {
            return fused((BinaryTree) tree.getRightOperand(), tree.getLeftOperand());
        }
        return tree.getLeftOperand().getKind() == Tree.Kind.MULTIPLY
                ? fused((BinaryTree) tree.getLeftOperand(), tree.getRightOperand())
                : binary(Operator.PLUS, tree);
    }

    private Value fused(BinaryTree product, ExpressionTree term) {
        return fma(valueOf(product.getLeftOperand()), valueOf(product.getRightOperand()), valueOf(term));
    }

    private Value choice(ConditionalExpressionTree tree) {
        return choose(
                valueOf(tree.getCondition()), valueOf(tree.getTrueExpression()), valueOf(tree.getFalseExpression()));
    }

    private Value call(MethodInvocationTree tree) {
        List<Value> arguments = tree.getArguments().stream().map(this::valueOf).toList();
        Value a = arguments.get(0);
        Value b = arguments.get(Math.min(1, arguments.size() - 1));
        return switch (tree.getMethodSelect() + "/" + arguments.size()) {
            case "sqrt/1" -> unary("sqrt", a);
            case "abs/1" -> unary("abs", a);
            // These are quicker than the library's, which mind the sign of zero. Each passes on a first argument that
            // is NaN.
            case "max/2" -> choose(binary(Operator.LESS, a, b), b, a);
            case "min/2" -> choose(binary(Operator.LESS, b, a), b, a);
            case "fma/3" -> fma(a, b, arguments.get(2));
            case "dot/2" -> dot(a, b);
            case "cross/2" -> cross(a, b);
            case "length/1" -> unary("sqrt", dot(a, a));
            case "unit/1" -> binary(Operator.TIMES, a, binary(Operator.OVER, literal(1), unary("sqrt", dot(a, a))));
            case "vector/3" ->
                new Value(arguments.stream().map(number -> number.get(0)).toList());
            default -> throw unknown(tree);
        };
    }

    private Value dot(Value a, Value b) {
        Value sum = binary(Operator.TIMES, a.component(0), b.component(0));
        for (int axis = 1; axis < a.components().size(); axis++) {
            sum = fma(a.component(axis), b.component(axis), sum);
        }
        return sum;
    }

    private Value cross(Value a, Value b) {
        return new Value(IntStream.range(0, 3)
                .mapToObj(axis -> binary(
                                Operator.MINUS,
                                binary(Operator.TIMES, a.component(axis + 1), b.component(axis + 2)),
                                binary(Operator.TIMES, a.component(axis + 2), b.component(axis + 1)))
                        .get(0))
                .toList());
    }

    private Value unary(String function, Value a) {
        return each(sizeOf(a), axis -> dialect.unary(function, a.get(axis)));
    }

    private Value binary(Operator operator, BinaryTree tree) {
        return binary(operator, valueOf(tree.getLeftOperand()), valueOf(tree.getRightOperand()));
    }

    private Value binary(Operator operator, Value a, Value b) {
        return each(sizeOf(a, b), axis -> dialect.binary(operator, a.get(axis), b.get(axis)));
    }

    private Value fma(Value a, Value b, Value c) {
        return each(sizeOf(a, b, c), axis -> dialect.fma(a.get(axis), b.get(axis), c.get(axis)));
    }

    private Value choose(Value condition, Value a, Value b) {
        return each(sizeOf(condition, a, b), axis -> dialect.choose(condition.get(axis), a.get(axis), b.get(axis)));
    }

    private static int sizeOf(Value... operands) {
        return Stream.of(operands)
                .mapToInt(value -> value.components().size())
                .max()
                .orElseThrow();
    }

    private Value each(int size, IntFunction<String> code) {
        return new Value(
                IntStream.range(0, size).mapToObj(code).map(this::variable).toList());
    }

    private String variable(String code) {
        String name = "t" + lines.size();
        lines.add("var " + name + " = " + code);
        return name;
    }
}
