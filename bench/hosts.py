#!/usr/bin/env python3
"""Runs the melt on four hosts with delayed links, cuts a link, kills a host, and checks that the job resumes to the same digest."""

import argparse
import pathlib
import subprocess
import tempfile
import time
from collections.abc import Callable

import harness
import network

HOSTS = [f"node{number}" for number in range(1, 5)]
SCENE = ["particles.cells=8,8,8", "time.steps=500", "checkpoint.every=100", "log.every=100"]
TIMEOUT_SECONDS = 10


def launcher() -> list[str]:
    options = {
        "plm_rsh_agent": str(network.remote_shell()),
        "plm_rsh_no_tree_spawn": "1",
        "btl": "self,tcp",
        "btl_tcp_if_include": f"{network.SUBNET}.0/24",
        "oob_tcp_if_include": f"{network.SUBNET}.0/24",
        "mpi_yield_when_idle": "1",
    }
    given = [word for name, value in options.items() for word in ("--mca", name, value)]
    return ["mpirun.openmpi", "--allow-run-as-root", "--bind-to", "none", "--host", ",".join(HOSTS), *given]


def ranks_on(host: str) -> bool:
    return "java" in network.sh(f"for process in $(ip netns pids {host}); do cat /proc/$process/comm 2> /dev/null || true; done")


def interrupted(folder: pathlib.Path, fault: Callable[[], None]) -> str:
    """Lets the fault strike after the first checkpoint, and waits for the job to end."""
    command = harness.command(harness.MELT, folder, *SCENE, "regions=2x1x2", f"mpi.timeout={TIMEOUT_SECONDS}s")
    with subprocess.Popen([*launcher(), *command], stderr=subprocess.PIPE, text=True) as job:
        assert job.stderr is not None
        next(line for line in job.stderr if harness.events(line, "checkpoint"))
        fault()
        struck = time.monotonic()
        while any(map(ranks_on, HOSTS)) and time.monotonic() - struck < 300:
            time.sleep(0.2)
        ranks_ended = time.monotonic() - struck
        job.communicate(timeout=300)
    if job.returncode == 0:
        raise SystemExit("the job did not fail")
    ended = time.monotonic() - struck
    network.restart(HOSTS)
    return f"the last rank ends after {ranks_ended:.0f} s, and mpirun after {ended:.0f} s with exit {job.returncode}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--delay", type=int, default=1, help="milliseconds on each link, each way")
    delay = parser.parse_args().delay
    network.isolate("head", HOSTS)
    # mpirun waits for its daemon on a lost host until TCP gives up, which by default takes a quarter of an hour.
    pathlib.Path("/proc/sys/net/ipv4/tcp_retries2").write_text("5")
    for number, host in enumerate(HOSTS, 2):
        network.add_host(host, number, delay)
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        expected = harness.digest(harness.run(harness.MELT, folder / "alone", *SCENE))
        print("a cut link:", interrupted(folder / "hosts", lambda: network.set_link("node3", "down")), flush=True)
        print("a killed host:", interrupted(folder / "hosts", lambda: network.power_off("node2")), flush=True)
        log = harness.run(harness.MELT, folder / "hosts", *SCENE, "regions=1x2x2", under=launcher())
        files = ("stats.csv", "final.csv")
        if harness.digest(log) != expected or any(
            (folder / "hosts" / f).read_bytes() != (folder / "alone" / f).read_bytes() for f in files
        ):
            raise SystemExit("the resumed run differs from one process's")
        step, rate = harness.events(log, "resumed")[0]["step"], harness.events(log, "progress")[-1]["rate"]
        print(f"resumed at step {step}, and ended with the files of one process, at {1000 / rate:.1f} ms a step")


if __name__ == "__main__":
    harness.build()
    main()
