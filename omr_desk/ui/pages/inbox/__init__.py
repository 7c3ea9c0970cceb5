"""The Inbox page: what sources have sent, and where it is collected from."""
