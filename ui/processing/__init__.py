"""Every command as a Processing algorithm, `epigta:NAME`."""
