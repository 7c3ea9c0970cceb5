"""An invented market, for the demo and for measuring the warnings."""
