#!/usr/bin/env python3
"""Starts Slurm on a host of its own, and submits docs/cluster.md's job until it is done.

Needs root, slurmctld, slurmd, munge and libpmix-dev.
"""

import os
import pathlib
import re
import shutil
import subprocess
import tempfile

import harness
import network

CONFIGURATION = """ClusterName=trial
SlurmctldHost=head
SlurmUser=root
StateSaveLocation=/run/slurm
SlurmdSpoolDir=/run/slurm
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=head CPUs=2
PartitionName=all Nodes=head Default=YES
"""
STEPS = 3000


def start_slurm(folder: pathlib.Path) -> None:
    (folder / "slurm.conf").write_text(CONFIGURATION)
    (folder / "cgroup.conf").write_text("CgroupPlugin=cgroup/v1\n")
    os.environ["SLURM_CONF"] = str(folder / "slurm.conf")
    network.sh("""mkdir /run/munge /run/slurm; mungekey --keyfile /run/munge/key
                  munged --force --key-file /run/munge/key --log-file /run/munge/log --seed-file /run/munge/seed
                  slurmctld -L /run/slurm/controller.log; slurmd -L /run/slurm/node.log""")


def submit(folder: pathlib.Path, settings: str) -> str:
    """The documented job, cut down to one node and one minute. Returns its exit status and the last line of the run's log."""
    documented = re.search(r"```sh\n(.*?)```", (harness.ROOT / "docs" / "cluster.md").read_text(), re.DOTALL)
    assert documented is not None
    script = documented[1].replace("/opt/ghostband/bin/ghostband", str(harness.LAUNCHER)).replace("time.limit=23h50m", settings)
    (folder / "job.sh").write_text(script.replace("--cpus-per-task=8", "--cpus-per-task=1"))
    sizes = ["--nodes=1", "--ntasks-per-node=2", "--time=1", "--output=job.log"]
    status = subprocess.run(["sbatch", "--wait", "--quiet", *sizes, "job.sh"], cwd=folder, check=False).returncode
    return f"exit {status}\n" + "".join((folder / "job.log").read_text().splitlines(keepends=True)[-4:])


def main() -> None:
    network.isolate("head", [])
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        start_slurm(folder)
        shutil.copy(harness.ROOT / "examples" / "melt.properties", folder)
        small = "particles.cells=8,8,8 output.dir=jobs"
        print("to time.limit:", submit(folder, f"{small} time.steps=100000000 time.limit=8s"), flush=True)
        print("to Slurm's limit:", submit(folder, f"{small} time.steps=100000000"), flush=True)
        end = int(harness.column(folder / "jobs" / "stats.csv", "step")[-1]) + STEPS
        print("to the end:", submit(folder, f"{small} time.steps={end}"), flush=True)
        harness.run(folder / "melt.properties", folder / "unbroken", "particles.cells=8,8,8", f"time.steps={end}")
        if any((folder / "jobs" / name).read_bytes() != (folder / "unbroken" / name).read_bytes() for name in ("stats.csv", "final.csv")):
            raise SystemExit("the files differ from an unbroken run's")
        print("the files are those of an unbroken run")


if __name__ == "__main__":
    harness.build()
    main()
