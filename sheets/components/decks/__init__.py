"""What decks on beams share."""
