"""Accounts, roles, and the gate that every action passes."""
