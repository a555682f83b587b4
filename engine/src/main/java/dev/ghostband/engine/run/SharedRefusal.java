package dev.ghostband.engine.run;

import java.util.List;

/** Bad input that every rank knows of, so that one can report it and all can leave in order. */
public final class SharedRefusal extends RuntimeException {
    private final int finder;
    private final transient List<String> problems;

    SharedRefusal(int finder, List<String> problems) {
        super(String.join("; ", problems));
        this.finder = finder;
        this.problems = problems;
    }

    /** The lowest rank that met it. */
    public int finder() {
        return finder;
    }

    public List<String> problems() {
        return problems;
    }
}
