"""What subscribers get, or have got."""
