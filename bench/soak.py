#!/usr/bin/env python3
"""Runs a scenario for a long time with frames and checkpoints, and prints its live heap, threads and open files.

Then it kills the server, and resumes. Needs Linux and the JDK's jcmd.
"""
import argparse
import os
import pathlib
import re
import subprocess
import tempfile
import time

import harness


def sample(pid):
    """The histogram collects the garbage first, so its total is the live heap."""
    histogram = subprocess.run(["jcmd", str(pid), "GC.class_histogram"], check=True, capture_output=True, text=True).stdout
    heap = int(re.search(r"^Total\s+\d+\s+(\d+)", histogram, re.M)[1])
    return f"{heap / 2**20:.1f} MB live, {len(os.listdir(f'/proc/{pid}/task'))} threads, {len(os.listdir(f'/proc/{pid}/fd'))} files"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario", nargs="?", default=harness.ROOT / "examples" / "melt.properties")
    parser.add_argument("--minutes", type=int, default=15)
    parser.add_argument("--frames-every", type=int, default=2000)
    args = parser.parse_args()
    harness.build()
    busy = ["time.steps=forever", f"output.frames.every={args.frames_every}", "checkpoint.every=5s"]
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch) / "out"
        server = subprocess.Popen(harness.command(args.scenario, folder, *busy), stderr=subprocess.DEVNULL)
        try:
            for minute in range(1, args.minutes + 1):
                time.sleep(60)
                last = harness.events((folder / "ghostband.log").read_text(), "progress")[-1]
                print(f"minute {minute}: step {last['step']}, {last['particles']} particles, {sample(server.pid)}", flush=True)
        finally:
            server.kill()
            server.wait()
        log = harness.run(args.scenario, folder, *busy, "time.limit=5s")
        print(f"killed; resumed at step {harness.events(log, 'resumed')[0]['step']}, and ran to {harness.events(log, 'finished')[0]['step']}")


if __name__ == "__main__":
    main()
