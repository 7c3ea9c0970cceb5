"""The pages beside Deals."""
