package dev.ghostband.regions.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The widest vectors of this machine. C2 compiles vector code well only against constant species. */
public final class Lanes {
    public static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    public static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

    /** Doubles in a vector; there are twice as many floats. */
    public static final int COUNT = DOUBLES.length();

    private Lanes() {}
}
