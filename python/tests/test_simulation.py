import os
import pathlib
import signal
import subprocess
import sys

import numpy as np
import pytest

import ghostband
from ghostband import Simulation

FLIGHT = {"model": "none", "time.step": 0.25, "box.boundary": "open"}


def test_it_has_the_command_lines_bits_and_kernels(liquid, caplog):
    digest, output = liquid.run("out")
    with Simulation(liquid.file, {"regions": "2x1"}) as simulation:
        simulation.advance(7)
        simulation.finish()
        assert (simulation.step, simulation.time, simulation.digest) == (40, 0.2, digest)
        assert simulation.particles == output.final
        assert simulation.particles.box == output.final.box
        assert simulation.statistics == {name: column[-1] for name, column in output.statistics.items()}
    assert not caplog.records, "scalar kernels would have been warned of"


def test_a_change_is_a_new_stage(liquid):
    _, staged = liquid.run("out", "stages=a,b", "stage.a.steps=20", "stage.b.thermostat.temperature=0.1", "stage.b.gravity=0,0,-1")
    with Simulation(liquid.file) as simulation:
        simulation.advance(20)
        with pytest.raises(ValueError, match=r"the nearest is lj\.cutoff"):
            simulation.set({"lj.cutof": 2})
        simulation.set({"thermostat.temperature": np.float64(0.1), "gravity": np.array([0, 0, -1]), "barostat.pressure": None})
        simulation.advance(20)
        assert simulation.particles == staged.final


def test_arrays_go_in_and_out_by_id():
    random = np.random.default_rng(1)
    ids = random.permutation(20_000) + 2**60
    state = random.integers(0, 100, (20_000, 4)).astype(np.float32)
    given = dict(zip(("x", "y", "vx", "vy"), state.T, strict=True), id=ids, type=random.choice(["é", "b c"], 20_000))
    with Simulation(settings=FLIGHT, particles=given) as simulation:
        simulation.advance(8)
        moved = simulation.particles
    order = np.argsort(ids)
    np.testing.assert_array_equal(moved["id"], ids[order])
    np.testing.assert_array_equal(moved["type"], given["type"][order])
    np.testing.assert_array_equal(moved["x"], (given["x"] + 2 * given["vx"])[order])
    with Simulation(settings=FLIGHT, particles=moved) as again:
        assert again.particles == moved


def test_a_runs_particles_may_be_edited_on_the_way():
    with Simulation(settings=FLIGHT, particles={"x": [1, 2], "y": [0, 0], "type": np.array([1.0, 2.0])}) as first:
        edited = {name: column[1:] for name, column in first.particles.items()} | {"vx": [4]}
    with Simulation(settings=FLIGHT, particles=edited) as second:
        second.advance(1)
        assert [second.particles[name].tolist() for name in ("id", "type", "x")] == [[2], ["2"], [3]]


def test_a_data_frame_gives_its_index_of_ids_and_any_kind_of_number():
    pandas = pytest.importorskip("pandas")
    frame = pandas.DataFrame({"id": [2**60 + 1, 5], "x": [1.5, 2], "y": [0, 0], "type": ["é", "b"]}).convert_dtypes().set_index("id")
    with Simulation(settings=FLIGHT | {"gravity": pandas.Series([0, 0, -1])}, particles=frame) as simulation:
        assert [simulation.particles[name].tolist() for name in ("id", "type", "x")] == [[5, 2**60 + 1], ["b", "é"], [2, 1.5]]


@pytest.mark.parametrize(
    ("arguments", "kind", "words"),
    [
        ({"particles": {"x": [[1, 2]], "y": [1]}}, ValueError, "one value for each particle"),
        ({"particles": {"x": ["1"], "y": [1]}}, ValueError, "must hold real numbers"),
        ({"particles": {"x": [1], "y": [1], "id": [1.5]}}, ValueError, "must hold whole numbers"),
        ({"particles": {"x": [np.nan], "y": [1]}}, ValueError, "x must be finite"),
        ({"particles": {"x": [1], "y": [1], "fx": [1]}}, ValueError, "reads no column 'fx'"),
        ({"particles": {"x": [1, 2], "y": [1, 2], "type": ["a", None]}}, ValueError, "index 1: the column type has no value"),
        ({"particles": {"x": [1], "y": [1], "type": [np.nan]}}, ValueError, "type has no value"),
        ({"particles": {"x": np.ma.array([1], mask=True), "y": [1]}}, ValueError, "x has no value"),
        ({"particles": {}}, ValueError, "need the columns x and y"),
        ({"particles": np.ones((3, 3))}, TypeError, "names of columns"),
        ({"scenario": "missing.properties"}, ValueError, "missing.properties"),
        ({"settings": {"seed": {1}}}, TypeError, "seed: expected"),
        ({"scenario": FLIGHT}, TypeError, "as settings="),
        ({"fresh": True}, ValueError, "none was given"),
    ],
)
def test_bad_input_is_named(arguments, kind, words):
    with pytest.raises(kind, match=words):
        Simulation(**{"settings": FLIGHT} | arguments)


def test_a_blow_up_closes_it(liquid):
    with Simulation(liquid.file, {"time.step": 0.1}) as simulation:
        with pytest.raises(ValueError, match="at least 0"):
            simulation.advance(-1)
        with pytest.raises(RuntimeError, match="step"):
            simulation.advance(1000)
        with pytest.raises(RuntimeError, match="closed"):
            _ = simulation.particles


def test_warnings_reach_pythons_log(liquid, caplog):
    Simulation(liquid.file, {"thermostat.time": 0.5}).close()
    assert [(record.levelname, "thermostat.time" in record.message) for record in caplog.records] == [("WARNING", True)]


def test_frames_without_a_folder_are_warned_of_once(liquid, caplog):
    with Simulation(liquid.file) as simulation:
        simulation.set({"output.frames.every": 5})
        simulation.set({"time.step": 0.004})
    assert ["output.frames.every: has no effect" in record.message for record in caplog.records] == [True]


def test_stages_and_measures_are_those_of_the_folder(tmp_path):
    settings = {"model": "granular", "granular.kn": 1e4, "time.step": 0.001, "box.max": (9, 9, 9), "box.boundary": "wall"}
    settings |= {"stages": ["a", "b"], "stage.a.steps": 4, "stage.b.steps": 2, "measure.touch.kind": "contacts", "measure.touch.every": 6}
    grains = {"id": [1, 2**60 + 1], "x": [1, 1.9], "y": [2, 2], "z": [0.45, 0.45], "radius": [0.5, 0.5]}
    with Simulation(settings=settings, particles=grains, output=tmp_path) as simulation:
        simulation.finish_stage()
        assert (simulation.stage, simulation.step) == ("a", 4)
        simulation.finish_stage()
        newest = simulation.measures["touch"]
    output = ghostband.read(tmp_path)
    written = output.measures["touch"]
    assert set(newest["wall"]) == {"zmin", ""}
    assert 2**60 + 1 in newest["b"].tolist()
    assert newest == ghostband.Table(written, lambda name: written[name][written["step"] == 6])
    assert output.statistics["stage"].tolist() == ["a"]


def test_ctrl_c_stops_at_a_whole_step_and_exit_saves_the_run(liquid, script):
    program = """
liquid = ghostband.Simulation(sys.argv[1], output=sys.argv[2])
try:
    print("ready", flush=True)
    liquid.advance(10**15)
except KeyboardInterrupt:
    liquid.advance(3)
    print(liquid.step, liquid.digest)
"""
    with script(program, liquid.file, liquid.folder / "stopped") as child:
        assert child.stdout.readline() == "ready\n"
        stats = liquid.folder / "stopped" / "stats.csv"
        while child.poll() is None and not (stats.exists() and stats.stat().st_size > 2000):
            pass
        child.send_signal(signal.SIGINT)
        said, errors = child.communicate(timeout=60)
    step, digest = said.split()
    assert (child.returncode, errors) == (0, "")
    unbroken_digest, unbroken = liquid.run("unbroken", f"time.steps={step}")
    assert digest == unbroken_digest
    assert ghostband.read(liquid.folder / "stopped").final == unbroken.final


def test_a_quick_stage_does_not_put_off_ctrl_c_in_the_next():
    settings = FLIGHT | {"stages": ["a", "b"], "stage.a.steps": 20_000}
    with Simulation(settings=settings, particles={"x": [0], "y": [0]}) as simulation:
        simulation.finish_stage()
        assert simulation._stretch <= 100


def test_ctrl_c_during_a_start_leaves_the_jvm_and_the_folder_usable(liquid, script):
    program = """
import jpype, signal

def then_ctrl_c(call):
    def interrupted(*arguments, **options):
        result = call(*arguments, **options)
        signal.raise_signal(signal.SIGINT)
        return result
    return interrupted

for owner, name in (jpype, "startJVM"), (ghostband._simulation, "_Closer"):
    call = getattr(owner, name)
    setattr(owner, name, then_ctrl_c(call))
    try:
        ghostband.Simulation(sys.argv[1], output=sys.argv[2])
    except KeyboardInterrupt as interrupt:
        kept_by_a_notebook = interrupt
        print(name)
    setattr(owner, name, call)
print(ghostband.Simulation(sys.argv[1], output=sys.argv[2]).step)
"""
    assert script(program, liquid.file, liquid.folder / "out").communicate(timeout=60) == ("startJVM\n_Closer\n0\n", "")


def test_a_forked_process_is_told_why_it_cannot_simulate(liquid, script):
    program = """
import os
with ghostband.Simulation(sys.argv[1]) as liquid:
    if os.fork() == 0:
        try:
            liquid.advance(1)
        except RuntimeError as refusal:
            print(refusal, flush=True)
        os._exit(0)
    os.wait()
"""
    assert "spawn" in script(program, liquid.file).communicate(timeout=60)[0]


def test_a_cell_that_is_run_again_takes_over_its_own_folder(liquid, tmp_path):
    first = Simulation(liquid.file, output=tmp_path / "out")
    first.advance(10)
    with pytest.raises(ValueError, match="in use"):
        Simulation(liquid.file, output=tmp_path / "out")
    with Simulation(liquid.file, output=tmp_path / "out", fresh=True) as second:
        assert second.step == 0


def test_a_run_without_an_end_cannot_be_finished():
    with Simulation(settings=FLIGHT, particles={"x": [0], "y": [0], "z": [0]}) as simulation, pytest.raises(ValueError, match="no end"):
        simulation.finish()


def test_pandas_takes_the_columns(liquid):
    pandas = pytest.importorskip("pandas")
    with Simulation(liquid.file) as simulation:
        frame = pandas.DataFrame(simulation.particles)
        assert frame.shape == (400, len(simulation.particles))
        assert frame["x"].tolist() == simulation.particles["x"].tolist()


def test_a_flag_for_the_jvm_may_have_its_value_as_a_second_word(liquid):
    code = f"import ghostband; print(ghostband.Simulation({str(liquid.file)!r}).step)"
    options = os.environ | {"JAVA_OPTS": "--add-modules jdk.incubator.vector"}
    assert subprocess.check_output([sys.executable, "-c", code], cwd=pathlib.Path(ghostband.__file__).parents[1], env=options) == b"0\n"
