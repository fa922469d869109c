"""What is counted from the parts: quantities, weights, the lumber order, cost and machining."""
