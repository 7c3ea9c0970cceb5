"""What surrounds the pages: window, login, menus and header."""
