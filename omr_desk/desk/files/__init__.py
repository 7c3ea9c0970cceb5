"""A set of files, read and checked together before anything is stored."""
