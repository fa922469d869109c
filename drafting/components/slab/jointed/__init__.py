"""jointed"""
