package dev.ghostband.templates;

/** How one kind of kernel spells arithmetic. Every dialect of a precision does the same operations, so all give the same bits. */
sealed interface Dialect {
    /** {@code real} is {@code double} or {@code float}. */
    static Dialect of(String real, boolean vectors) {
        return vectors ? new Vectors(real) : new Scalars(real);
    }

    String real();

    /** A number that is the same for all items. */
    String uniform(String value);

    String load(Element element);

    String store(String value, Element element);

    String binary(Operator operator, String left, String right);

    /** The function is {@code neg}, {@code abs} or {@code sqrt}. */
    String unary(String function, String value);

    String fma(String factor, String other, String term);

    String choose(String condition, String ifTrue, String ifFalse);

    /** With its spelling between scalars, and its method of vectors. */
    enum Operator {
        PLUS("+", "add"),
        MINUS("-", "sub"),
        TIMES("*", "mul"),
        OVER("/", "div"),
        LESS("<", "lt"),
        EQUAL("==", "eq");

        private final String sign;
        private final String method;

        Operator(String sign, String method) {
            this.sign = sign;
            this.method = method;
        }
    }

    /** One item at a time. */
    record Scalars(String real) implements Dialect {
        @Override
        public String uniform(String value) {
            return real.equals("float") ? "(float) (" + value + ")" : value;
        }

        @Override
        public String load(Element element) {
            return element.array() + "[" + element.index() + "]";
        }

        @Override
        public String store(String value, Element element) {
            return load(element) + " = " + value;
        }

        @Override
        public String binary(Operator operator, String left, String right) {
            return left + " " + operator.sign + " " + right;
        }

        /** The root of a float, taken in doubles and rounded, is the correctly rounded one. */
        @Override
        public String unary(String function, String value) {
            return switch (function) {
                case "neg" -> "-" + value;
                case "sqrt" -> uniform("Math.sqrt(" + value + ")");
                default -> "Math." + function + "(" + value + ")";
            };
        }

        @Override
        public String fma(String factor, String other, String term) {
            return "Math.fma(" + factor + ", " + other + ", " + term + ")";
        }

        @Override
        public String choose(String condition, String ifTrue, String ifFalse) {
            return condition + " ? " + ifTrue + " : " + ifFalse;
        }
    }

    /** As many items as the machine's widest vector holds. */
    record Vectors(String real) implements Dialect {
        private String make(String method, String arguments) {
            return (real.equals("float") ? "FloatVector.%s(Lanes.FLOATS, %s)" : "DoubleVector.%s(Lanes.DOUBLES, %s)")
                    .formatted(method, arguments);
        }

        @Override
        public String uniform(String value) {
            return make("broadcast", new Scalars(real).uniform(value));
        }

        @Override
        public String load(Element element) {
            return make("fromArray", element.array() + ", " + element.index());
        }

        @Override
        public String store(String value, Element element) {
            return value + ".intoArray(" + element.array() + ", " + element.index() + ")";
        }

        @Override
        public String binary(Operator operator, String left, String right) {
            return left + "." + operator.method + "(" + right + ")";
        }

        @Override
        public String unary(String function, String value) {
            return value + "." + function + "()";
        }

        @Override
        public String fma(String factor, String other, String term) {
            return factor + ".fma(" + other + ", " + term + ")";
        }

        @Override
        public String choose(String condition, String ifTrue, String ifFalse) {
            return ifFalse + ".blend(" + ifTrue + ", " + condition + ")";
        }
    }
}
