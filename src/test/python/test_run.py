import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

import hetsim

SCENARIO = """
replications: 4
duration: 5 blocks
macro_cells: {mbs: {}}
macro_users: {mu: {count: 2, position: {around: mbs, distance: 250 m}}}
small_cells:
  sbs: {position: [100 m, 0 m], sensing: {blocks: 0}, policy: {model: fixed, power: -20 dBm}}
"""

PLUGIN = """
import os, time
from hetsim import Parameter, Policy

class Mine(Policy):
    name = "mine"
    slips = Parameter.flag("", default=False)

    def power_dbm(self, now):
        if self.slips:
            exec(os.environ.get("SLIP", ""))
        return -7
"""

MINE = {
    "small_cells.sbs.policy": {"model": "mine"},
    "variants": {"first": {}, "second": {"small_cells.sbs.policy.slips": True}},
}


@pytest.fixture(autouse=True)
def files(folder):
    Path("study.yaml").write_text(SCENARIO)
    Path("mine.py").write_text(PLUGIN)


def powers(results):
    return results.summary.query("node == 'sbs' and metric == 'power'")


def test_a_run_gives_tables_that_agree_and_names_stay_text(capsys):
    names = ["NA", "=1+1", "007"]
    variants = {
        name: {"small_cells.sbs.policy.power": f"{dbm} dBm"}
        for name, dbm in zip(names, [-20, -25, -30])
    }
    results = hetsim.run("study.yaml", set={"variants": variants, "replications": np.int64(3)})
    assert "9/9" in capsys.readouterr().err
    assert list(powers(results).variant) == names
    assert list(powers(results)["mean"]) == [-20, -25, -30]
    assert list(results.comparison.query("metric == 'power'")["mean"]) == [-5, -10]
    assert len(results.replications) == 9
    assert {"mu-1", "mu-2"} <= set(results.nodes.node)
    assert set(results.percentiles.percentile) == set(range(5, 100, 5))
    samples = results.samples.query("metric == 'throughput'").groupby("variant").value.mean()
    means = results.summary.query("metric == 'throughput'").set_index("variant")["mean"]
    assert samples[names].tolist() == pytest.approx(means[names].tolist(), rel=1e-8)
    assert results.report.is_file()
    assert hetsim.open(results.folder).summary.equals(results.summary)
    with pytest.raises(hetsim.BadInputError, match="trace=True"):
        _ = results.trace


def test_a_name_in_the_trace_stays_text():
    users = {"007": {"position": ["250 m", "0 m"]}}
    trace = hetsim.run("study.yaml", set={"macro_users": users}, trace=True).trace
    assert set(trace.macro_user.dropna()) == {"007"}


def test_tables_of_two_runs_are_never_mixed():
    first = hetsim.run("study.yaml", progress=False)
    hetsim.run("study.yaml", set={"replications": 5}, progress=False)
    with pytest.raises(hetsim.BadInputError, match="Another run has written"):
        _ = first.summary


def test_folders_of_earlier_releases_open(checkout):
    records = list((checkout / "src/test/resources").glob("*/**/summary.csv"))
    records = [file for file in records if file.with_name("run.json").exists()]
    assert len(records) >= 2
    for record in records:
        assert hetsim.open(record.parent).summary["mean"].dtype == float


def test_what_is_no_result_folder_is_refused():
    with pytest.raises(hetsim.BadInputError, match="holds no finished study"):
        hetsim.open("study.yaml")
    for text in ("{", "[]", "{}"):
        Path("run.json").write_text(text)
        with pytest.raises(hetsim.BadInputError, match="damaged"):
            hetsim.open(".")


def test_bad_input_is_an_exception_with_each_fault():
    with pytest.raises(hetsim.BadInputError) as caught:
        hetsim.run("study.yaml", set={"durtion": "1 s", "outage.margin": "3 m"})
    assert "Did you mean 'duration'" in str(caught.value)
    assert "outage.margin" in str(caught.value)


def test_a_missing_java_is_named(monkeypatch, folder):
    monkeypatch.setenv("JAVA_HOME", str(folder))
    with pytest.raises(hetsim.JavaError, match="JDK 17.*JAVA_HOME"):
        hetsim.run("study.yaml")


def test_warnings_are_pythons_and_a_plugins_prints_pass(monkeypatch, capsys):
    monkeypatch.setenv("SLIP", "print('error: only my own')")
    with pytest.warns(hetsim.HetsimWarning, match="rounded up"):
        results = hetsim.run("study.yaml", set={**MINE, "duration": "30 ms"}, plugins="mine.py")
    assert "error: only my own" in capsys.readouterr().err
    assert list(powers(results)["mean"]) == [-7, -7]


def test_a_plugins_exception_names_its_line(monkeypatch):
    monkeypatch.setenv("SLIP", "1 / 0")
    with pytest.raises(hetsim.BadInputError, match=r"^mine.py:11: .*ZeroDivisionError"):
        hetsim.run("study.yaml", set=MINE, plugins=["mine.py"])


def is_running(pid):
    stat = Path(f"/proc/{pid}/stat")
    return stat.exists() and ") Z " not in stat.read_text()


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_stopping_python_stops_the_run_and_keeps_finished_work(stop, capsys):
    call = f"hetsim.run('study.yaml', set={MINE!r}, plugins='mine.py', threads=1, out='out')"
    slip = "open('part', 'w').write(str(os.getpid())); os.rename('part', 'pid'); time.sleep(99)"
    # A shell starts a background job with Ctrl-C ignored.
    start = "import hetsim, signal; signal.signal(signal.SIGINT, signal.default_int_handler); "
    with subprocess.Popen(
        [sys.executable, "-c", start + call],
        env={**os.environ, "SLIP": slip},
        stderr=subprocess.PIPE,
        text=True,
    ) as caller:
        wait_until(lambda: Path("pid").exists() or caller.poll() is not None)
        java = Path(f"/proc/{caller.pid}/task/{caller.pid}/children").read_text().split()[-1]
        caller.send_signal(stop)
        said = caller.communicate()[1]
    if stop == signal.SIGINT:
        assert re.search("Finished work is kept in .*out.*KeyboardInterrupt", said, re.S)
    wait_until(lambda: not is_running(java) and not is_running(Path("pid").read_text()))
    eval(call)
    assert re.search(r"\b4/8\b.*\b8/8\b", capsys.readouterr().err, re.S)


def test_a_star_import_leaves_pythons_open_alone():
    names = {}
    exec("from hetsim import *", names)
    assert "Policy" in names and "open" not in names
