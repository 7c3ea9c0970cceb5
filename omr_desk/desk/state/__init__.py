"""The journal, folded: the store and its days as they stand."""
