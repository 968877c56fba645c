import os
import sys
from pathlib import Path

import pytest

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent / "helpers"))
pytest.register_assert_rewrite("harness", "online_judge")

from harness import Spar  # noqa: E402
from online_judge import Judge, make_problems  # noqa: E402
from postgres import running_cluster  # noqa: E402


@pytest.fixture(scope="session")
def shared_home(tmp_path_factory):
    """Under CTest, all suites share one cache, which is empty when the run starts."""
    home = tmp_path_factory.mktemp("home")
    if cache := os.environ.get("SPAR_TEST_CACHE"):
        Path(cache).mkdir(exist_ok=True)
        (home / "cache").symlink_to(cache)
    return home


@pytest.fixture
def spar(shared_home, tmp_path):
    """A spar whose cache is warm from the tests before."""
    return Spar(shared_home, tmp_path)


@pytest.fixture
def fresh(tmp_path):
    """A spar that has never run."""
    return Spar(tmp_path / "home", tmp_path)


@pytest.fixture
def new_user(fresh, shared_home):
    """The same, with a warm cache."""
    for folder in fresh.home, (shared_home / "cache").resolve():
        folder.mkdir(exist_ok=True)
    (fresh.home / "cache").symlink_to(shared_home / "cache")
    return fresh


@pytest.fixture(params=["namespaces", "landlock"])
def confinement(request):
    return request.param


@pytest.fixture
def confined(spar, confinement):
    spar.environment["SPAR_SANDBOX"] = confinement
    spar.skip_unless_confined()
    return spar


@pytest.fixture(scope="session")
def cluster():
    with running_cluster() as running:
        yield running


@pytest.fixture(params=["sqlite", "postgres"])
def database(request, tmp_path):
    if request.param == "sqlite":
        return str(tmp_path / "judge.sqlite")
    return request.getfixturevalue("cluster").new_database()


@pytest.fixture
def problems(spar):
    return make_problems(spar, spar.folder / "problems", "runs", "more")


@pytest.fixture
def judge(spar, problems):
    """An online judge on SQLite that has not been started."""
    with Judge(spar, str(spar.folder / "judge.sqlite"), "--problems", problems) as made:
        yield made


@pytest.fixture
def admin(spar):
    """The admin of a running judge that has no folder of problems."""
    with Judge(spar, str(spar.folder / "judge.sqlite")) as made:
        yield made.new_admin(made.serve())


@pytest.fixture
def any_judge(spar, problems, database):
    """The same on each kind of database, with leases that soon lapse."""
    with Judge(spar, database, "--problems", problems, "--lease", 3) as made:
        yield made
