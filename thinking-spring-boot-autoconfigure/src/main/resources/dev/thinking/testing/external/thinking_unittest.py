"""Takes the place of `python -m unittest`, and also filters, lists and writes JUnit XML."""

import os
import re
import sys
import time
import unittest

import thinking_suite

_KEPT = 64 * 1024


class _Tee:
    """Passes text on to a stream, and keeps its two ends."""

    def __init__(self, stream):
        self.stream = stream
        self.text = ""

    def write(self, text):
        written = self.stream.write(text)
        self.text += text
        if len(self.text) > 3 * _KEPT:
            self.text = self.text[:_KEPT] + "\n[... dropped ...]\n" + self.text[-_KEPT:]
        return written

    def take(self):
        text, self.text = self.text, ""
        return text

    def __getattr__(self, name):
        return getattr(self.stream, name)


def _name(test):
    """A module that cannot be imported, or a group whose set-up fails, is named as the group."""
    group = re.fullmatch(r"unittest\.loader\.\w+\.(.*)|(?:setUp|tearDown)(?:Class|Module) \((.*)\)", test.id())
    return (group.group(1) or group.group(2)) + ".(suite)" if group else test.id()


def _tests(suite):
    for test in suite:
        if isinstance(test, unittest.TestSuite):
            yield from _tests(test)
        else:
            yield test


def _is_broken(test):
    return type(test).__name__ == "_FailedTest"


class _Result(unittest.TextTestResult):
    results = out = err = None
    _start = None
    _outcomes = ()

    def startTest(self, test):
        super().startTest(test)
        self.out.take()
        self.err.take()
        self._outcomes = []
        self._start = time.perf_counter()

    def stopTest(self, test):
        super().stopTest(test)
        # Some versions of Python do not start a test that they skip.
        if self._start is not None:
            self._write(test, time.perf_counter() - self._start, self._outcomes)
        self._start = None

    def _write(self, test, seconds, outcomes):
        output = [("system-out", {}, self.out.take()), ("system-err", {}, self.err.take())]
        self.results.add(_name(test), seconds, outcomes + output)

    def _note(self, test, tag, text="", **attributes):
        if self._start is None:
            self._write(test, 0, [(tag, attributes, text)])
        else:
            self._outcomes.append((tag, attributes, text))

    def _failed(self, test, tag, error, heading=""):
        trace = heading + self._exc_info_to_string(error, test)
        # The trace ends with the message in full.
        self._note(test, tag, trace, type=error[0].__name__, message=str(error[1])[:_KEPT])

    def addError(self, test, err):
        self._failed(test, "error", err)
        super().addError(test, err)

    def addFailure(self, test, err):
        self._failed(test, "failure", err)
        super().addFailure(test, err)

    def addSubTest(self, test, subtest, err):
        if err is not None:
            self._failed(test, "failure" if issubclass(err[0], test.failureException) else "error", err, "%s\n" % subtest)
        super().addSubTest(test, subtest, err)

    def addSkip(self, test, reason):
        if type(test).__name__ != "_SubTest":
            self._note(test, "skipped", message=str(reason))
        super().addSkip(test, reason)

    def addExpectedFailure(self, test, err):
        # JUnit XML has no word for it but pytest's.
        self._note(test, "skipped", self._exc_info_to_string(err, test), type="pytest.xfail", message="expectedFailure")
        super().addExpectedFailure(test, err)

    def addUnexpectedSuccess(self, test):
        self._note(test, "failure", type="UnexpectedSuccess", message="It passed, but is marked as an expectedFailure")
        super().addUnexpectedSuccess(test)


class _Program(unittest.TestProgram):
    def runTests(self):
        tests = list(_tests(self.test))
        if thinking_suite.LISTING and not any(map(_is_broken, tests)):
            thinking_suite.write_listing(map(_name, tests))
            return
        wanted = [
            test
            for test in tests
            if _is_broken(test) or (not thinking_suite.LISTING and thinking_suite.is_selected(_name(test)))
        ]
        # Suites may run their tests in a way of their own, so they are taken apart only to filter.
        suite = self.test if len(wanted) == len(tests) else unittest.TestSuite(wanted)
        runner = unittest.TextTestRunner(
            stream=sys.__stderr__,
            resultclass=_Result,
            verbosity=self.verbosity,
            failfast=self.failfast,
            warnings=self.warnings,
            tb_locals=self.tb_locals,
        )
        with thinking_suite.Results() as _Result.results:
            successful = runner.run(suite).wasSuccessful()
        sys.exit(0 if successful else 2 if thinking_suite.LISTING else 1)


if __name__ == "__main__":
    # As with -m, tests are found from the working directory.
    sys.path.insert(0, os.getcwd())
    # Before the tests are imported, since a log handler holds on to its stream.
    sys.stdout = _Result.out = _Tee(sys.stdout)
    sys.stderr = _Result.err = _Tee(sys.stderr)
    _Program(module=None, argv=["python -m unittest"] + sys.argv[1:])
