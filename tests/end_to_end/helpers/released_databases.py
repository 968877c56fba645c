"""The databases that released judges wrote.

Each archive in install/released/databases/ was written by the commit that it is named after, and is
never changed. It holds one judge twice: as SQLite's files, and as pg_dump's script.
"""

import sqlite3
import tarfile
from contextlib import closing

from harness import ROOT


class OnSqlite:
    def __init__(self, folder):
        self.location = str(folder / "judge.sqlite")

    def query(self, sql):
        with closing(sqlite3.connect(self.location, timeout=0, isolation_level=None)) as connection:
            return [list(map(str, row)) for row in connection.execute(sql)]


class OnPostgres:
    def __init__(self, folder, cluster):
        self.cluster, self.location = cluster, cluster.new_database()
        self.query((folder / "judge.sql").read_text())

    def query(self, sql):
        return self.cluster.query(self.location, sql)


def unpack(commit, folder):
    path = ROOT / f"tests/end_to_end/install/released/databases/{commit}.tar.xz"
    with tarfile.open(path) as archive:
        archive.extractall(folder)
    return folder


def open_released(commit, folder, database, request):
    """That commit's judge, on the same kind of database as the fixture `database`."""
    unpack(commit, folder)
    if "://" in database:
        return OnPostgres(folder, request.getfixturevalue("cluster"))
    return OnSqlite(folder)
