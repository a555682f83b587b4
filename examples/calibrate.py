"""Finds the friction with which the beads of repose.properties heap up at a measured angle, and plots the search."""

import matplotlib.pyplot as plt
import numpy as np

import ghostband

MEASURED = 21.0  # degrees
RING = 0.004  # metres, about one bead


def angle_of_repose(friction: float) -> float:
    with ghostband.Simulation(ghostband.EXAMPLES / "repose.properties", {"granular.friction": friction}) as heap:
        heap.finish()
        beads = heap.particles
    # A line through the highest bead of each ring, without the rounded top and the foot.
    ring = (np.hypot(beads["x"], beads["y"]) / RING).astype(int)
    tops = np.zeros(ring.max() + 1)
    np.maximum.at(tops, ring, beads["z"] + beads["radius"])
    flank = np.flatnonzero((tops > 0.2 * tops.max()) & (tops < 0.8 * tops.max()))
    angle = float(np.degrees(np.arctan(-np.polyfit(flank * RING, tops[flank], 1)[0])))
    print(f"friction {friction:.3f}: {angle:.1f} degrees", flush=True)
    return angle


# False position between a heap that is too flat and one that is too steep. Heaps scatter by about a degree.
low, high = trials = [(friction, angle_of_repose(friction)) for friction in (0.2, 0.4)]
while abs(trials[-1][1] - MEASURED) > 0.5 and len(trials) < 8:
    friction = float(np.interp(MEASURED, (low[1], high[1]), (low[0], high[0])))
    trials.append((friction, angle_of_repose(friction)))
    low, high = (trials[-1], high) if trials[-1][1] < MEASURED else (low, trials[-1])

best = min(trials, key=lambda trial: abs(trial[1] - MEASURED))
plt.plot(*np.transpose(sorted(trials)), "o-", label="simulated")
plt.plot(*best, "*", markersize=16, label=f"friction {best[0]:.2f}")
plt.axhline(MEASURED, color="grey", linestyle="--", label="measured")
plt.gca().set(xlabel="granular.friction", ylabel="angle of repose (degrees)")
plt.legend()
plt.savefig("calibrate.png")
