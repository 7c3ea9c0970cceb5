"""Other people's servers and folders: how they are addressed, trusted, logged in to and written to."""
