import sys

import pytest

sys.dont_write_bytecode = True
pytest.register_assert_rewrite("harness")

from harness import Spar  # noqa: E402


@pytest.fixture(scope="session")
def shared_home(tmp_path_factory):
    return tmp_path_factory.mktemp("home")


@pytest.fixture
def spar(shared_home, tmp_path):
    """A spar whose cache is warm from the tests before."""
    return Spar(shared_home, tmp_path)


@pytest.fixture
def fresh(tmp_path):
    """A spar that has never run."""
    return Spar(tmp_path / "home", tmp_path)


@pytest.fixture(params=["namespaces", "landlock"])
def confinement(request):
    return request.param


@pytest.fixture
def confined(spar, confinement):
    spar.environment["SPAR_SANDBOX"] = confinement
    spar.skip_unless_confined()
    return spar
