"""The files that a run leaves in the working folder, which the next run must not find."""

import contextlib
import os
from collections.abc import Iterator


def visible_entries(folder: str = "") -> Iterator[str]:
    """A folder comes after what it holds."""
    for entry in list(os.scandir(folder or ".")):
        if not entry.name.startswith("."):
            path = os.path.join(folder, entry.name)
            yield from visible_entries(path) if entry.is_dir() else ()
            yield path


class WrittenFiles:
    def __init__(self) -> None:
        self.folder = os.getcwd()
        self.given = set(visible_entries())

    def take(self) -> dict[str, bytes]:
        """Each file's content, by its path. Landlock lets none be removed, so each is emptied."""
        os.chdir(self.folder)
        files = {}
        for path in visible_entries():
            if path in self.given:
                continue
            if is_file := os.path.isfile(path):
                with open(path, "r+b") as file:
                    files[path] = file.read()
                    file.truncate(0)
            with contextlib.suppress(OSError):
                (os.remove if is_file else os.rmdir)(path)
        return files
