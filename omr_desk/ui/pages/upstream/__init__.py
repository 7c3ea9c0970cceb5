"""The pages that differ at the upstream desks."""
