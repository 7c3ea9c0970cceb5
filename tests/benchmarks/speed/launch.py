"""A fresh process: starts the real program, or an empty window, and hands it to a scene once it shows.

It imports as little as it can before then, because that time is measured.
"""

import json
import os
import sys
import time

order = json.loads(sys.argv[1])
if order["scene"] not in ("empty", "floor"):
    # In the program's own order: an import between PySide's and this one is slower.
    import omr_desk.cli.commands
    import omr_desk.ui  # noqa: F401

from PySide6.QtCore import QTimer  # noqa: E402
from PySide6.QtWidgets import QApplication, QWidget  # noqa: E402

run_loop = QApplication.exec


def play():
    try:
        [window] = (widget for widget in QApplication.topLevelWidgets() if widget.isVisible())
        while not window.windowHandle().isExposed():
            QApplication.processEvents()
        QApplication.processEvents()
        results = {"window": time.time() - order["started"], "platform": QApplication.platformName()}
        if order["scene"] == "floor":
            results["times"] = window.measure(order["entries"])
        elif order["scene"] != "empty":
            began = time.time()
            import scenes

            order["started"] += time.time() - began  # the program does not load the benchmark
            results |= scenes.play(window, order)
        print(json.dumps(results), flush=True)
    except BaseException:
        import traceback

        traceback.print_exc()
        os._exit(1)
    os._exit(0)


def play_in_loop(*_):
    QTimer.singleShot(0, play)
    return run_loop()


if order["scene"] == "empty":
    application = QApplication([])
    empty = QWidget()
    empty.resize(empty.screen().availableSize())
    empty.show()
    play_in_loop()
elif order["scene"] == "floor":
    from floor import Floor

    application = QApplication([])
    table = Floor(order["store"], order["rows"])
    table.resize(table.screen().availableSize())
    table.show()
    play_in_loop()
else:
    from datetime import datetime

    from omr_desk.cli import main
    from omr_desk.market import clock

    moment = datetime.fromisoformat(order["now"])
    clock.now = lambda: moment
    QApplication.exec = play_in_loop
    sys.argv[1:] = ["--store", order["store"], "--user", order["user"]]
    main()
