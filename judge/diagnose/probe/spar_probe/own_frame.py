"""For gdb: after a crash inside a library, selects the call in the user's own code."""

import gdb  # type: ignore


def is_own(frame: gdb.Frame) -> bool:
    table = frame.find_sal().symtab
    return (table is not None and table.objfile == gdb.objfiles()[0]
            and not table.filename.startswith("/"))


def select_own_frame(event: gdb.StopEvent) -> None:
    frame = gdb.newest_frame()
    if not isinstance(event, gdb.SignalEvent) or is_own(frame):
        return
    while frame is not None and not is_own(frame):
        frame = frame.older()
    if frame is not None:
        frame.select()
        gdb.execute("frame")


gdb.events.stop.connect(select_own_frame)
