"""Keeping a store sound: verify, backups, and keeping up with other desks."""
