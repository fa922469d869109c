"""One folder for each component, with its details and notes. It has the same name in every layer."""
