"""What stringers, girders and steel beams share."""
