"""What a list of deals says beside its plain columns, where that may change a figure."""
