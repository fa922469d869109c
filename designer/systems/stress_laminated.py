"""A stress-laminated slab on one simple span."""

from designer.design import Design
from designer.inputs.bridge import Bridge
from designer.loads.weights import ModelWeights


def design(bridge: Bridge, weights: ModelWeights) -> Design:
    if bridge.bridge.method == "asd-1983":
        from designer.components.slab.jointed import procedure

        return procedure.design(bridge, weights)
    from designer.components.slab.stressed import standard

    return standard.design(bridge, weights)
