"""A process that is timberspan's own: its settings, its streams and how it ends."""
