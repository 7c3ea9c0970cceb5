"""What earlier days, and the first release, leave behind."""
