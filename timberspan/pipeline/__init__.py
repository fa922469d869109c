"""From a bridge to its design and its parts."""
