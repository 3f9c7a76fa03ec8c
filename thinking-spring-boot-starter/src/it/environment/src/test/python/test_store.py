import os
from http.client import HTTPConnection


def get(key):
    connection = HTTPConnection("127.0.0.1", int(os.environ["STORE_PORT"]))
    connection.request("GET", "/" + key)
    return connection.getresponse()


def test_sees_the_java_client():
    assert get("client").read() == b"open"


def test_misses_an_unknown_key():
    assert get("unknown").status == 404
