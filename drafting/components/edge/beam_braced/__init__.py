"""The edge of FPL-GTR-84's stringer set, whose posts are braced against the beams."""
