"""The method of Ritter's chapter 9: a strip whose width comes from treating the slab as a plate."""
