#!/usr/bin/python3
"""Compares the box searches with each other and with peers, under JMH (Debian: libcgal-dev, g++, python3-matplotlib)."""
import argparse
import itertools
import json
import pathlib
import re
import subprocess
import tempfile

import harness

TARGET = harness.ROOT / "bench" / "target"
JAVA = ["java", "--add-modules=jdk.incubator.vector", "-XX:+UseTransparentHugePages", "-XX:+UseSerialGC",
        "-cp", f"{TARGET}/classes:{TARGET}/lib/*:{harness.ROOT}/engine/target/ghostband.jar"]
METHODS = ("sweep bins bins:morton bins:none hash bvh bsp sweep-dual sweep-interval-tree sweep-segment-tree sweep-incremental").split()
SCENES = ["-".join(words) for words in itertools.product(("uniform", "ball", "plane"), ("equal", "mixed"), ("moving", "still"))]


def jmh(seconds, forks, **parameters):
    """Returns {the parameters' values: the median ms a frame}, and the counts of pairs in the first frames."""
    with tempfile.NamedTemporaryFile() as results:
        options = [word for name, values in parameters.items() for word in ("-p", f"{name}={','.join(map(str, values))}")]
        stretch = f"{int(seconds * 1000)}ms"
        said = subprocess.run([*JAVA, "org.openjdk.jmh.Main", "BoxBenchmark", "-bm", "avgt", "-tu", "ms", "-f", str(forks), "-wi", "2", "-w", stretch, "-i", "3",
                               "-r", stretch, "-foe", "true", "-rf", "json", "-rff", results.name, *options],
                              check=True, capture_output=True, text=True).stdout
        times = {tuple(run["params"][name] for name in parameters): run["primaryMetric"]["scorePercentiles"]["50.0"] for run in json.load(results)}
    return times, {int(count) for count in re.findall(r"pairs: (\d+)", said)}


def methods(args):
    """Each method has a JVM of its own, in which it runs every scene."""
    times = {}
    for method in METHODS:
        times |= jmh(args.seconds / 8, 0, search=[method], scene=[SCENES[-1], *SCENES])[0]
    times |= jmh(0.001, 0, search=["all-pairs"], scene=SCENES[:1])[0]
    print("| ms a frame | " + " | ".join(scene.rsplit("-", 1)[0].replace("-", ", ") for scene in SCENES[::2]) + " |\n|" + " --- |" * 7)
    for method in METHODS:
        print(f"| `{method}` | " + " | ".join(f"{times[method, moving]:.3g} / {times[method, still]:.3g}" for moving, still in zip(SCENES[::2], SCENES[1::2])) + " |")
    print(f"all-pairs: {times['all-pairs', SCENES[0]]:.0f} ms")
    plot(times)


def plot(times):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7.5, 4), layout="tight")
    axes = figure.subplots()
    for shape, marker in (("uniform", "o"), ("ball", "s"), ("plane", "^")):
        axes.plot([times[method, f"{shape}-equal-moving"] for method in METHODS], METHODS, marker, label=shape, fillstyle="none")
    axes.set(xscale="log", xlabel="ms a frame: 65,536 equal boxes, moving, on one thread")
    axes.invert_yaxis()
    axes.grid(alpha=0.3, which="both")
    axes.legend()
    figure.savefig(harness.ROOT / "docs" / "pairs.png", dpi=110)


def peers(args):
    million = 1 << 20
    with tempfile.TemporaryDirectory() as scratch:
        cgal = pathlib.Path(scratch) / "cgal"
        subprocess.run(["g++", "-O3", "-march=native", "-DNDEBUG", "-o", cgal, harness.ROOT / "bench" / "cgal.cpp"], check=True)
        boxes = subprocess.run([*JAVA, "dev.ghostband.bench.BoxScene", str(million)], check=True, capture_output=True).stdout
        pairs, theirs = map(int, subprocess.run([cgal], input=boxes, check=True, capture_output=True).stdout.split())
    ours, counts = jmh(args.seconds, 1, threads=[1, 2], count=[million])
    assert counts == {pairs}, (counts, pairs)
    one, two = ours["1", str(million)], ours["2", str(million)]
    print(f"{million} boxes, {pairs} pairs: CGAL {theirs} ms; sweep {one:.0f} ms ({theirs / one:.1f} times), and {two:.0f} ms on two threads ({one / two:.2f} times more)")
    print(f"ten times the boxes take {jmh(args.seconds, 1, count=[10 * million])[0][(str(10 * million),)] / one:.1f} times as long")
    for (search, _), time in jmh(args.seconds, 1, search=["bins", "bins:morton", "bins:none"], count=[million])[0].items():
        print(f"{search} on {million} boxes: {time:.0f} ms")
    flat, counts = jmh(args.seconds / 2, 1, search=["sweep", "dyn4j"], dimensions=[2])
    assert len(counts) == 1, counts
    print(f"65536 rectangles: dyn4j {flat['dyn4j', '2']:.0f} ms, sweep {flat['sweep', '2']:.1f} ms")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["methods", "peers"])
    parser.add_argument("--seconds", type=float, default=1, help="the length of one JMH iteration beside the peers; the table's are an eighth")
    args = parser.parse_args()
    subprocess.run(["mvn", "-q", "-B", "-Pbench", "package", "-Dmaven.test.skip"], cwd=harness.ROOT, check=True)
    {"methods": methods, "peers": peers}[args.part](args)


if __name__ == "__main__":
    main()
