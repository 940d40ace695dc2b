"""A job's batches, in a loop, on threads or on Dask."""
