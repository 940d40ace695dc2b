"""Results as print layouts."""
