import os

from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# Seeded, so that a failure comes back; no deadline, because speed belongs in the benchmarks.
settings.register_profile("desk", derandomize=True, deadline=None, database=None)
settings.load_profile("desk")
