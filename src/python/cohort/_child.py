"""The one Java process that serves this Python process, over its standard input and output.

`cohort.cli.python.Packet` describes a message. Java ends as soon as its input does, which is how
it follows a parent that was killed.
"""

import atexit
import io
import json
import os
import shutil
import struct
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, cast

from cohort._errors import JavaError

JARS = Path(__file__).parent / "jars"

# JAVA_OPTS comes before these. The compilers keep their defaults, since the process lives long.
FLAGS = (
    "-Djava.awt.headless=true",
    # Java would keep its performance counters in the temporary folder.
    "-XX:+PerfDisableSharedMem",
    # Standard output belongs to the messages.
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:all=off:stdout",
    "-Xlog:all=warning:stderr",
)

MARK = b"Coh1"

# Stopping keeps the compiled code and the pages. A run that takes longer to stop is killed.
SECONDS_TO_STOP = 3


class Packet(NamedTuple):
    """A JSON object, and the arrays to which it refers by their places."""

    fields: dict[str, Any]
    arrays: Sequence[bytes | memoryview] = ()


class _PipeError(Exception):
    """Java has ended, or has written something other than a message."""


def _command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME, which is '{home}'" if home else "on the PATH"
        raise JavaError(
            f"Cohort needs Java 17 or later, and there is no java {where}; install it, and put "
            "it on the PATH or set JAVA_HOME to its folder."
        )
    if not JARS.is_dir():
        raise JavaError(f"The folder '{JARS}' is missing; install this package with pip.")
    options = os.environ.get("JAVA_OPTS", "").split()
    main = "cohort.cli.python.Child"
    return [os.path.abspath(java), *options, *FLAGS, "-cp", str(JARS / "*"), main]


class _Process:
    def __init__(self, command: list[str]) -> None:
        self.command = command
        # Ctrl-C goes to a whole process group, so Java gets one of its own.
        self.popen = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=JARS,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._input = cast(io.FileIO, self.popen.stdin)
        self._output = io.BufferedReader(cast(io.FileIO, self.popen.stdout))
        self.has_spoken = False
        # Whether a run is under way, with both pipes between two messages.
        self._is_waiting = False

    def await_start(self) -> None:
        try:
            # A profiler or an agent in JAVA_OPTS may print a banner before Cohort is loaded.
            seen = b""
            while seen != MARK:
                seen = (seen + self._take(1))[-len(MARK) :]
            self._read_parts()
        except BaseException as failure:
            self.kill()
            if not isinstance(failure, _PipeError):
                raise
            options = ", or does not start with your JAVA_OPTS" * ("JAVA_OPTS" in os.environ)
            raise JavaError(
                f"'{self.command[0]}' is not Java 17 or later{options}; install that, and put it "
                "on the PATH or set JAVA_HOME to its folder."
            ) from None

    def exchange(self, request: Packet, show: Callable[[str], None]) -> Packet:
        self.has_spoken = self._is_waiting = False
        try:
            self._write(request)
            return self._await_answer(show)
        except BaseException as failure:
            if self._is_waiting and not isinstance(failure, _PipeError):
                self._stop(show)
            else:
                self.kill()
            raise

    def _await_answer(self, show: Callable[[str], None]) -> Packet:
        while True:
            # Peeking takes nothing from the pipe, so an interrupt here loses nothing.
            self._is_waiting = True
            self._output.peek(1)
            self._is_waiting = False
            packet = self._read()
            self.has_spoken = True
            if "progress" not in packet.fields:
                return packet
            show(packet.fields["progress"])

    def _stop(self, show: Callable[[str], None]) -> None:
        deadline = threading.Timer(SECONDS_TO_STOP, self.popen.kill)
        try:
            deadline.start()
            self._write(Packet({"stop": True}))
            self._await_answer(show)
        except BaseException:
            # Also a second Ctrl-C. The caller raises the first.
            self.kill()
        finally:
            deadline.cancel()

    def _write(self, packet: Packet) -> None:
        parts = [memoryview(part) for part in (json.dumps(packet.fields).encode(), *packet.arrays)]
        head = struct.pack(f">4si{len(parts)}q", MARK, len(parts), *(p.nbytes for p in parts))
        try:
            for part in (memoryview(head), *parts):
                rest = part.cast("B") if part.nbytes else None
                while rest:
                    rest = rest[self._input.write(rest) :]
        except OSError as failure:
            raise _PipeError from failure

    def _read(self) -> Packet:
        if self._take(len(MARK)) != MARK:
            raise _PipeError
        return self._read_parts()

    def _read_parts(self) -> Packet:
        (count,) = struct.unpack(">i", self._take(4))
        text, *arrays = map(self._take, struct.unpack(f">{count}q", self._take(8 * count)))
        return Packet(json.loads(text), arrays)

    def _take(self, count: int) -> bytes:
        taken = self._output.read(count)
        if len(taken) < count:
            raise _PipeError
        return taken

    def close_pipes(self) -> None:
        # Not through the buffer, whose lock a thread may have held when the process forked.
        self._input.close()
        self._output.raw.close()

    def kill(self) -> None:
        self.popen.kill()
        self.popen.wait()
        self.close_pipes()


class Child:
    """Starts Java when it is first needed, and again if it has ended. Threads take turns."""

    def __init__(self) -> None:
        self._process: _Process | None = None
        self._turn = threading.Lock()
        self._dropped: deque[str] = deque()
        self._inherited: list[_Process] = []

    def is_running(self) -> bool:
        return self._process is not None and self._process.popen.poll() is None

    def forget(self, key: str) -> None:
        """Has the next request release a result. The garbage collector may call it at any time."""
        self._dropped.append(key)

    def ask(self, request: Packet, show: Callable[[str], None]) -> Packet:
        """The answer to a request. `show` takes the lines on its progress."""
        with self._turn:
            request.fields["forget"] = [self._dropped.pop() for _ in range(len(self._dropped))]
            while True:
                earlier = self._process
                process = self._started()
                try:
                    return process.exchange(request, show)
                except _PipeError:
                    # One that was killed a moment ago may still have seemed to run.
                    if process is not earlier or process.has_spoken:
                        raise JavaError(
                            f"Java ended with the status {process.popen.returncode} before it "
                            "answered, perhaps because the machine ran out of memory; the next "
                            "call starts it again."
                        ) from None

    def _started(self) -> _Process:
        command = _command()
        if self._process is None or self._process.command != command or not self.is_running():
            self.end()
            try:
                self._process = _Process(command)
            except OSError as failure:
                raise JavaError(f"Java cannot be started: {failure}.") from failure
            self._process.await_start()
        return self._process

    def end(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process = None

    def disown(self) -> None:
        """After a fork, leaves the pipes to the parent, so that a Java of our own is started."""
        if self._process is not None:
            self._process.close_pipes()
            # Its finaliser would warn of a running process that is not ours to wait for.
            self._inherited.append(self._process)
        self._process = None
        self._turn = threading.Lock()


CHILD = Child()
atexit.register(CHILD.end)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=CHILD.disown)
