#!/usr/bin/env python3
"""Times each operation of the kept index of boxes beside dyn4j's tree, under JMH."""

import argparse
import json
import re
import subprocess
import tempfile

import boxes
import harness

PER_BOX = ["insert", "move", "travel", "jump", "remove", "frame"]
PER_QUERY = ["box", "ray", "nearest"]
QUERIES = 4096


def nanoseconds(library: str, operation: str, count: int) -> tuple[float, str]:
    """The median time for one box or query, and the library's answers to the scene's queries."""
    with tempfile.NamedTemporaryFile() as results:
        options = f"-bm avgt -tu ns -f 0 -wi 3 -w 250ms -i 3 -r 250ms -foe true -rf json -p library={library} -p operation={operation}"
        command = [*boxes.JAVA, "org.openjdk.jmh.Main", "IndexBenchmark", *options.split(), "-p", f"count={count}", "-rff", results.name]
        said = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        time: float = json.load(results)[0]["primaryMetric"]["scorePercentiles"]["50.0"]
    return time / (count if operation in PER_BOX else QUERIES), re.findall(r"answers: (.*)", said)[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", nargs="*", type=int, default=[1024, 65536], help="how many boxes")
    counts = parser.parse_args().counts
    subprocess.run(["mvn", "-q", "-B", "-Pbench", "package", "-Dmaven.test.skip"], cwd=harness.ROOT, check=True)
    for count in counts:
        for operation in PER_BOX + PER_QUERY:
            ours, our_answers = nanoseconds("ghostband", operation, count)
            theirs, their_answers = nanoseconds("dyn4j", operation, count)
            if our_answers != their_answers:
                raise SystemExit(f"the answers differ: {our_answers} and {their_answers}")
            print(f"{count} boxes, {operation}: {ours:.0f} ns, dyn4j {theirs:.0f} ns, {theirs / ours:.1f} times", flush=True)


if __name__ == "__main__":
    main()
