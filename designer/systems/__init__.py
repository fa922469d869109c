"""Components put together into a bridge: one module for each value of bridge.system, and what they share."""
