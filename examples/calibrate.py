"""Finds the friction with which the beads of repose.properties heap up at a measured angle, and plots the search."""

import matplotlib.pyplot as plt
import numpy as np

import ghostband

MEASURED = 22.0  # degrees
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


frictions = np.array([0.15, 0.25, 0.4, 0.6])
angles = np.array([angle_of_repose(friction) for friction in frictions])
# Each heap scatters by about a degree, so a fit through all of them does better than a search from one to the next.
slope, intercept = np.polyfit(np.log(frictions), angles, 1)
best = float(np.exp((MEASURED - intercept) / slope))

curve = np.linspace(frictions[0], frictions[-1])
plt.plot(frictions, angles, "o", label="simulated")
plt.plot(curve, intercept + slope * np.log(curve), "C0", label="fit")
plt.plot(best, angle_of_repose(best), "C1*", markersize=14, label=f"checked at {best:.2f}")
plt.axhline(MEASURED, color="grey", linestyle="--", label="measured")
plt.gca().set(xlabel="granular.friction", ylabel="angle of repose (degrees)")
plt.legend()
plt.savefig("calibrate.png")
