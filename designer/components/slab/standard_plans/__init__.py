"""The method of FPL-GTR-84's standard plans: a strip whose width comes from a formula."""
