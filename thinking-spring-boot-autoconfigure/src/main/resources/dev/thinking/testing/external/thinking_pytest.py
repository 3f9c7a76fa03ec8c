"""A pytest plugin that filters and lists tests by the names that they have in pytest's JUnit XML."""

import pytest

import thinking_suite


def _name(item):
    address, bracket, parameters = item.nodeid.partition("[")
    file, *names = address.split("::")
    module = (file[:-3] if file.endswith(".py") else file).replace("/", ".")
    prefix = item.config.getoption("junitprefix", None)
    return ".".join(part for part in [prefix, module, *names] if part) + bracket + parameters


def pytest_collection_modifyitems(config, items):
    unwanted = [item for item in items if not thinking_suite.is_selected(_name(item))]
    if unwanted:
        items[:] = [item for item in items if thinking_suite.is_selected(_name(item))]
        config.hook.pytest_deselected(items=unwanted)


def pytest_collection_finish(session):
    if thinking_suite.LISTING:
        thinking_suite.write_listing(_name(item) for item in session.items)


def pytest_sessionfinish(session):
    # Whether a filter may match nothing is for the JVM to say, which sees all suites.
    if session.exitstatus == pytest.ExitCode.NO_TESTS_COLLECTED:
        session.exitstatus = pytest.ExitCode.OK
