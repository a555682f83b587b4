/** Benchmarks and fuzzers, run by the script bench/java. */
@NullMarked
package dev.ghostband.bench;

import org.jspecify.annotations.NullMarked;
