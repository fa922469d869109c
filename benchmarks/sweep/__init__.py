"""Seeded bridges that vary every key of the bridge file, each checked and then built."""
