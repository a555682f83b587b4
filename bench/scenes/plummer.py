"""The twin of plummer.properties, in REBOUND 5. Takes a table of bodies, and prints the seconds that a step takes."""
import csv
import sys
import time

import rebound

STEPS = 3

with open(sys.argv[1], newline="") as table:
    bodies = [{name: float(row[name]) for name in ("x", "y", "z", "vx", "vy", "vz", "mass")} for row in csv.DictReader(table)]
simulation = rebound.Simulation()
simulation.integrator = "leapfrog"
simulation.gravity = "tree"
simulation.opening_angle2 = 0.5**2
simulation.softening = 0.01
simulation.dt = 0.005
simulation.root_size = 4 * max(abs(body[axis]) for body in bodies for axis in "xyz")
# Its tree is walked body by body, which is quicker when neighbours follow each other.
for body in sorted(bodies, key=lambda body: (round(4 * body["x"]), round(4 * body["y"]), body["z"])):
    simulation.add(m=body.pop("mass"), **body)
simulation.steps(1)
began = time.monotonic()
simulation.steps(STEPS)
print((time.monotonic() - began) / STEPS)
