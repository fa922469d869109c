"""Looking at more than one design: comparisons, selection tables and differences."""
