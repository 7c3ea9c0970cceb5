import sys

from omr_desk.cli import main

if getattr(sys, "frozen", False):
    from multiprocessing import freeze_support

    freeze_support()  # the bundle is also the program of verify's workers
main()
