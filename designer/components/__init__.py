"""One folder for each component, with its sizes and checks. It has the same name in every layer."""
