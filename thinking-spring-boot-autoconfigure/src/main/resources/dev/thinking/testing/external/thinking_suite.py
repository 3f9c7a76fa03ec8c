"""What the JVM asks of a Python suite, and the JUnit XML that answers it."""

import json
import os
import re
from fnmatch import fnmatchcase
from xml.etree import ElementTree

_HERE = os.path.dirname(os.path.abspath(__file__))
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

with open(os.path.join(_HERE, "request.json"), encoding="utf-8") as _file:
    _REQUEST = json.load(_file)

LISTING = _REQUEST["listing"]


def is_selected(name):
    def matches(globs):
        return any(fnmatchcase(name, glob) for glob in globs)

    return matches(_REQUEST["patterns"] or ["*"]) and not matches(_REQUEST["exclusions"])


class Results:
    """Writes each case at once, so that a crash keeps those before it."""

    def __enter__(self):
        self._file = open(os.path.join(_HERE, "results.xml"), "w", encoding="utf-8")
        self._write("<testsuite>")
        return self

    def add(self, name, seconds=0, children=()):
        """Each child is a tag, its attributes and its text."""
        case = ElementTree.Element("testcase", name=name, time="%.6f" % seconds)
        for tag, attributes, text in children:
            ElementTree.SubElement(case, tag, attributes).text = text
        self._write(ElementTree.tostring(case, encoding="unicode"))

    def __exit__(self, kind, error, trace):
        if kind is None:
            self._write("</testsuite>")
        self._file.close()

    def _write(self, text):
        self._file.write(_NOT_XML.sub("\ufffd", text) + "\n")
        self._file.flush()


def write_listing(names):
    with Results() as results:
        for name in names:
            results.add(name)
