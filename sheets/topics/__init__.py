"""The sheets that every set has, whatever its components."""
