"""What people do at the desk. Roles are enforced here and nowhere else."""
