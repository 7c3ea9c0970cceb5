"""OMR Desk: a price-reporting desk for German inland fuel benchmarks."""

__version__ = "0.1.0"
