"""One folder for each component, with its parts. It has the same name in every layer."""
