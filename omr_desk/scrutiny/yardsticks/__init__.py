"""What a price should be near, by fixed thresholds."""
