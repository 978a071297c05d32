"""The clinic archive: a thin service over the library and the analyses. Needs the `server` extra."""
