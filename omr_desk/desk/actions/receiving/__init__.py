"""Actions that take files and mails in."""
