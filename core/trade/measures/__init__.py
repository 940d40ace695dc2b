"""The measures of each farm's place in the trade network."""
