"""The edge of FPL-GTR-84's slab sets, which the deck alone holds."""
