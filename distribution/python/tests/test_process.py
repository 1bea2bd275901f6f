"""The life of the one Stirlab process."""

import concurrent.futures
import contextlib
import io
import multiprocessing
import os
import pathlib
import signal
import subprocess
import sys
import time
import unittest
from unittest import mock

import stirlab
from support import InFolder, steady

LONG_SWEEP = ("gpu-3", {"speed": "10:60 Hz:100000"}, "network")


def state(pid):
    """The fields of a process's status from its state on, or none if it has gone."""
    try:
        return pathlib.Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return []


def is_running(pid):
    return state(pid)[:1] not in ([], ["Z"])


def stirlab_of(parent):
    (child,) = [
        int(pid)
        for pid in os.listdir("/proc")
        if pid.isdigit() and state(pid)[1:2] == [str(parent)] and is_running(pid)
    ]
    return child


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError("it never happened")
        time.sleep(0.05)


def frequency(speed):
    return stirlab.run("gpu-3", set={"speed": speed}).values["frequency"]


@unittest.skipUnless(sys.platform == "linux", "it reads /proc")
class ProcessTest(InFolder):
    def python(self, script):
        child = subprocess.Popen(
            [sys.executable, "-uc", "import stirlab\n" + script],
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        self.addCleanup(child.communicate)
        self.addCleanup(child.kill)
        return child

    def test_threads_share_one_process_that_has_no_port(self):
        stirlab.close()
        with concurrent.futures.ThreadPoolExecutor(8) as threads:
            self.assertEqual(list(threads.map(frequency, range(10, 60))), list(range(10, 60)))
        folder = pathlib.Path(f"/proc/{stirlab_of(os.getpid())}")
        sockets = {
            f"socket:[{line.split()[9]}]"
            for table in folder.glob("net/[tu][cd]p*")
            for line in table.read_text().splitlines()[1:]
        }
        self.assertFalse(sockets & {os.readlink(each) for each in (folder / "fd").iterdir()})

    def test_ends_when_python_is_killed_in_the_middle_of_work(self):
        python = self.python(f"stirlab.configure(progress=print)\nstirlab.sweep(*{LONG_SWEEP})")
        python.stdout.readline()
        child = stirlab_of(python.pid)
        python.kill()
        eventually(lambda: not is_running(child))

    def test_ctrl_c_cancels_a_call_and_leaves_the_process(self):
        python = self.python(
            f"""
import signal
# A shell's background job starts with Ctrl-C ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)
stirlab.configure(progress=lambda share, stage: print("working"))
try:
    stirlab.sweep(*{LONG_SWEEP})
except KeyboardInterrupt:
    print(stirlab.run("gpu-3", set={{"speed": 25}}).values["frequency"])
    signal.pause()
"""
        )
        python.stdout.readline()
        child = stirlab_of(python.pid)
        os.killpg(python.pid, signal.SIGINT)
        self.assertEqual(next(line for line in python.stdout if line != "working\n"), "25.0\n")
        self.assertEqual(stirlab_of(python.pid), child)

        def is_idle():
            ticks = state(child)[11]
            time.sleep(0.5)
            return int(state(child)[11]) - int(ticks) < 2

        eventually(is_idle)

    def test_ctrl_c_in_a_function_cancels_too(self):
        @self.own
        @stirlab.model
        def stopped(engine, point):
            if point["speed"] == 20:
                raise KeyboardInterrupt
            return steady(point["speed"])

        with self.assertRaises(KeyboardInterrupt):
            stirlab.sweep("gpu-3", {"speed": range(10, 40)}, stopped)
        self.assertEqual(stirlab.run("gpu-3", stopped, set={"speed": 7}).values["brake-power"], 7)

    def test_the_call_after_a_crash_starts_another(self):
        frequency(20)
        child = stirlab_of(os.getpid())
        stirlab.configure(progress=lambda *_: is_running(child) and os.kill(child, signal.SIGKILL))
        with self.assertRaisesRegex(stirlab.StirlabError, "next call starts it again"):
            stirlab.sweep(*LONG_SWEEP)
        self.assertEqual(frequency(30), 30)

    def test_a_forked_child_has_its_own(self):
        frequency(20)
        child = stirlab_of(os.getpid())
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertEqual(pool.map(frequency, [21, 22]), [21, 22])
        self.assertEqual((frequency(23), stirlab_of(os.getpid())), (23, child))

    def test_a_missing_java_is_named(self):
        stirlab.close()
        with mock.patch.dict(os.environ, JAVA_HOME=os.getcwd()):
            with contextlib.redirect_stderr(io.StringIO()):
                with self.assertRaisesRegex(stirlab.StirlabError, "needs Java 17"):
                    frequency(20)

    def test_long_work_shows_its_progress(self):
        @self.own
        @stirlab.model
        def unhurried(engine, point):
            time.sleep(0.2)
            return steady(100)

        stirlab.configure()
        with contextlib.redirect_stderr(io.StringIO()) as shown:
            stirlab.sweep("gpu-3", {"speed": range(10, 22)}, unhurried)
        self.assertRegex(shown.getvalue(), r"\rsweep: +\d+ %")

    def test_a_function_has_a_time_limit(self):
        stirlab.configure(time_limit=0.3)

        @self.own
        @stirlab.model
        def stuck(engine, point):
            time.sleep(1.5)
            return steady(100)

        with self.assertRaisesRegex(stirlab.SolveError, "limit"):
            stirlab.run("gpu-3", stuck)
