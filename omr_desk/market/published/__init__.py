"""What a report holds, and who gets it."""
