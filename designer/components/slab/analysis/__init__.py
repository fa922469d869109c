"""The slab as an orthotropic plate. These modules load numpy, so they are imported only when needed."""
