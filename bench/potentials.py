#!/usr/bin/env python3
"""Writes examples/copper.eam.alloy, the potential of A. P. Sutton and J. Chen, Phil. Mag. Lett. 61 (1990) 139, as a setfl file."""

import math
from collections.abc import Callable

import harness

EPSILON, LATTICE, STRENGTH, REPULSION, BINDING = 1.2382e-2, 3.61, 39.432, 9, 6
CUTOFF, TAPER, CORE = 6.2, 5.4, 1.2
POINTS, GREATEST_DENSITY = 621, 400.0


def power(exponent: int, distance: float) -> float:
    """(a / r)^n. It fades out before the cutoff, and goes on straight in the core, so that the table is finite."""
    if distance < CORE:
        return power(exponent, CORE) * (1 + exponent * (1 - distance / CORE))
    share = min(1.0, max(0.0, (distance - TAPER) / (CUTOFF - TAPER)))
    return math.pow(LATTICE / distance, exponent) * (1 - share**3 * (10 - 15 * share + 6 * share * share))


def table(function: Callable[[float], float], end: float) -> str:
    values = [f"{function(end * k / (POINTS - 1)):.9g}" for k in range(POINTS)]
    return "".join(" ".join(values[k : k + 8]) + "\n" for k in range(0, POINTS, 8))


def main() -> None:
    (harness.ROOT / "examples" / "copper.eam.alloy").write_text(
        "Copper after Sutton and Chen, Phil. Mag. Lett. 61 (1990) 139. UNITS: metal\n"
        f"Faded out between {TAPER} and {CUTOFF} angstroms.\nWritten by bench/potentials.py.\n1 Cu\n"
        f"{POINTS} {GREATEST_DENSITY / (POINTS - 1):.12g} {POINTS} {CUTOFF / (POINTS - 1):.12g} {CUTOFF}\n29 63.546 {LATTICE} fcc\n"
        + table(lambda density: -EPSILON * STRENGTH * math.sqrt(density), GREATEST_DENSITY)
        + table(lambda distance: power(BINDING, distance), CUTOFF)
        + table(lambda distance: distance * EPSILON * power(REPULSION, distance), CUTOFF)
    )


if __name__ == "__main__":
    main()
