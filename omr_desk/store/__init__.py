"""The journal, and the plain tables that signing writes."""
