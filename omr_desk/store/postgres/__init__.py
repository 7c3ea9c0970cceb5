"""The shared store. Only this package needs psycopg, which is the extra `postgres`."""
