"""What a veterinarian would question in data that was read without a fault."""
