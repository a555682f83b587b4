"""The figures that have a peer on the same CPUs. Debian has lammps, liggghts, openmpi-bin and python3-pysph; conda-forge has gromacs and rebound."""
import itertools
import os
import re
import subprocess

import harness
import machines

ROUNDS = 2
CORES = 2


def output(command, folder, **environment):
    return subprocess.run(command, cwd=folder, env=os.environ | environment, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, check=True).stdout


def ghostband(scene, steps, folder, *overrides):
    """Each of the programs returns its final kinetic energy."""
    harness.run(harness.SCENES / f"{scene}.properties", folder / "out", "--fresh", f"time.steps={steps}", f"output.stats.every={steps}", *overrides)
    return harness.column(folder / "out" / "stats.csv", "kinetic")[-1]


def lammps(script, steps, folder, program=("lmp", "-sf", "opt")):
    variables = ["-var", "steps", str(steps), "-var", "root", harness.ROOT]
    said = output([*harness.mpirun(CORES), *program, *variables, "-log", "none", "-in", harness.SCENES / script], folder)
    return float(said.split("Loop time")[0].split()[-1])


def prepare_gromacs(program, folder):
    side = (4 / 0.8442) ** (1 / 3)
    sites = itertools.product(itertools.product(range(20), repeat=3), [(0, 0, 0), (0.5, 0.5, 0), (0.5, 0, 0.5), (0, 0.5, 0.5)])
    atoms = [f"{k:5d}A        A{k:5d}" + "".join(f"{side * (c + b):8.3f}" for c, b in zip(*site)) for k, site in enumerate(sites, 1)]
    (folder / "melt.gro").write_text("\n".join(["melt", str(len(atoms)), *atoms, f"{20 * side:10.5f}" * 3, ""]))
    output([program, "grompp", "-f", harness.SCENES / "melt.mdp", "-p", harness.SCENES / "melt.top", "-c", "melt.gro", "-o", program], folder)


def gromacs(program, length, folder):
    output([program, "-nobackup", "mdrun", "-deffnm", program, "-nsteps", str(length), "-ntmpi", "1", "-ntomp", str(CORES), "-pin", "off"], folder)
    steps = (folder / f"{program}.log").read_text().split("A V E R A G E S")[0]
    names, values = re.findall(r"(.*Kinetic En\..*)\n(.*)", steps)[-1]
    return float(values[:names.index("Kinetic En.") + len("Kinetic En.")].split()[-1])


def race(programs):
    """Times whole processes, in turns. Gives each one's seconds, and how many times as fast as the first it was."""
    seconds = {name: [] for name in programs}
    for _ in range(ROUNDS):
        with harness.on_cores(CORES):
            results = {name: harness.timed(program) for name, program in programs.items()}
        energies = {name: kinetic for name, (_, kinetic) in results.items()}
        if max(energies.values()) > 1.05 * min(energies.values()):
            raise SystemExit(f"the programs did not do the same work: {energies}")
        for name, (taken, _) in results.items():
            seconds[name].append(taken)
    first = next(iter(seconds.values()))
    return "; ".join(f"{name} " + ", ".join(f"{b:.1f} s ({a / b:.2f})" for a, b in zip(first, times)) for name, times in seconds.items())


def beside_lammps(scene, steps, folder, *overrides, **others):
    return race({"LAMMPS": lambda: lammps(f"{scene}.lammps", steps, folder), "Ghostband": lambda: ghostband(scene, steps, folder, *overrides), **others})


def in_both_precisions(scene, steps, folder, *overrides, **others):
    return beside_lammps(scene, steps, folder, *overrides, "precision=double", mixed=lambda: ghostband(scene, steps, folder, *overrides, "precision=mixed"), **others)


def melt(folder):
    """The first gmx on the PATH should be the one in conda-forge's bin.AVX2_256."""
    prepare_gromacs("gmx", folder)
    return ". ".join(f"{steps:,} steps: " + in_both_precisions("melt", steps, folder, GROMACS=lambda: gromacs("gmx", steps, folder)) for steps in (1500, 6000))


def gas(folder):
    return beside_lammps("gas", 10_000, folder)


def bed(folder):
    return in_both_precisions("bed", 16_000, folder)


def copper(folder):
    return in_both_precisions("copper", 1500, folder)


def chains(folder):
    harness.run(harness.ROOT / "examples" / "polymer.properties", folder / "start", "box.max=33.515,33.515,33.515", "particles.chain-length=100", "time.steps=3000")
    return in_both_precisions("chains", 12_000, folder, f"particles.file={folder / 'start' / 'final.data'}")


def drum(folder):
    filling = ["particles.generator=random", "particles.inside=drum", "particles.count=20000", "particles.radius=0.0017,0.002"]
    harness.run(harness.SCENES / "drum.properties", folder / "start", *filling, "time.steps=15000", "output.data=true")
    machines.as_text("drum", folder)
    return race({"LIGGGHTS": lambda: lammps("drum.liggghts", 15_000, folder, ["liggghts"]),
                 "Ghostband": lambda: ghostband("drum", 15_000, folder, f"particles.file={folder / 'start' / 'final.csv'}"),
                 "mixed": lambda: ghostband("drum", 15_000, folder, f"particles.file={folder / 'start' / 'final.csv'}", "precision=mixed")})


def dam(folder):
    """By each program's own clock, which leaves out setting up and compiling. Only the water counts, for both."""
    steps, lines = 20, []
    for cores in (1, 2):
        with harness.on_cores(cores):
            said = output(["/usr/bin/python3", "-m", "pysph.examples.dam_break_3d", "--dx", "0.0188", "--hdx", "1.5", "--max-steps", str(steps),
                           "--openmp", "--no-adaptive-timestep", "--disable-output"], folder, OMP_NUM_THREADS=str(cores))
            theirs = int(re.search(r"fluid: (\d+)", said)[1]) * steps / float(re.search(r"Run took: ([\d.]+)", said)[1])
            ours = harness.rate(harness.DAM, folder / "out", 200) * harness.column(folder / "out" / "final.csv", "fixed").count(0)
        lines.append(f"on {cores}: PySPH {theirs / 1e6:.3f} M, Ghostband {ours / 1e6:.2f} M particle-steps a second ({ours / theirs:.1f})")
    return "; ".join(lines)


def plummer(folder):
    """REBOUND steps on from Ghostband's bodies. REBOUND_PYTHON names a Python that has it."""
    with harness.on_cores(1):
        ours = 1 / harness.rate(harness.PLUMMER, folder, 24)
        theirs = float(output([os.environ.get("REBOUND_PYTHON", "python3"), harness.SCENES / "plummer.py", "final.csv"], folder))
    return f"on 1: REBOUND {theirs:.2f} s, Ghostband {ours:.3f} s a step ({theirs / ours:.1f})"


FIGURES = [melt, gas, bed, copper, chains, drum, dam, plummer]
