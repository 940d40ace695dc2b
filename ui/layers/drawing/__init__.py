"""What every result's layers are made of."""
