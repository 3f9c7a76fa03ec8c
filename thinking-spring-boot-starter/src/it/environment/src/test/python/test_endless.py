import os
import signal
import subprocess
from pathlib import Path


def start_child():
    child = subprocess.Popen(["sleep", "300"], start_new_session=True)
    for pid in (os.getpid(), child.pid):
        Path("target/pids", str(pid)).write_text("python")
    return child


def test_hangs():
    start_child().wait()


def test_terminates_the_jvm():
    child = start_child()
    os.kill(int(os.environ["JVM"]), signal.SIGTERM)
    child.wait()
