"""Details that can be built: rules that every part model is held to, beside the clash check."""
