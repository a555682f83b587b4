package dev.ghostband.regions.domain;

import dev.ghostband.regions.math.Kernels;
import dev.ghostband.regions.search.PairSearch;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The choices that change the speed of a run and none of its bits.
 *
 * @param skin empty to choose it while running
 */
public record Tuning(Kernels kernels, Supplier<PairSearch> search, OptionalDouble skin, boolean balance) {}
