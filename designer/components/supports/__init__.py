"""The caps that a bridge is held to. They are by others."""
