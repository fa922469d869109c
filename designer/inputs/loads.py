"""The [loads] table, with vehicles named or defined by their axles."""

from typing import Annotated, Self

from pydantic import Field, PlainValidator, model_validator

from designer.inputs.fields import Limit, Measured, Table, Text
from designer.inputs.quantity import FORCE, LENGTH, LINE_LOAD
from designer.inputs.vehicles import MOST_AXLES, Truck, Vehicle, named_vehicle
from designer.units import Inches, Pounds, PoundsPerInch


class Axles(Table):
    """A vehicle of your own."""

    name: Text = Field(default="Custom vehicle", min_length=1, max_length=40)
    """What the sheets call it."""
    axles: tuple[Annotated[Pounds, Measured(FORCE, "100 lb", "200 kip")], ...] = Field(
        min_length=1, max_length=MOST_AXLES
    )
    """Axle loads, front to back."""
    spacings: tuple[Annotated[Inches, Measured(LENGTH, "1 ft", "200 ft")], ...] = ()
    """Distances between axles: one fewer than the axles."""

    @model_validator(mode="after")
    def _is_a_truck(self) -> Self:
        self.vehicle()
        return self

    def vehicle(self) -> Vehicle:
        return Vehicle(self.name, (Truck(self.name, self.axles, self.spacings),), "bridge file")


def _vehicle(value: object) -> Vehicle:
    if isinstance(value, Vehicle):
        return value
    return Axles.model_validate(value).vehicle() if isinstance(value, dict) else named_vehicle(str(value))


NamedOrDefined = Annotated[Vehicle, PlainValidator(_vehicle, json_schema_input_type=str | Axles)]
Weight = Annotated[PoundsPerInch, Measured(LINE_LOAD, "0 lb/ft", "2000 lb/ft")]


class Loads(Table):
    """Vehicles, deflection limits and dead load allowances."""

    vehicle: NamedOrDefined
    """The design vehicle: a name such as `HS20`, or a table of axles."""
    overload: NamedOrDefined | None = None
    """A permit vehicle, checked alone on the bridge under Group IB."""
    military: bool = False
    """Also design for the alternate military load, as on routes with heavy trucks."""
    group_ia: bool = True
    """Check an H or HS design lighter than H20 for twice its vehicle, under Group IA. Waiving it is flagged."""
    deflection_limit: Limit | None = None
    """Live load deflection of the main members: `"L/360"`, `"0.1 in"` or `"none"`. Left out, the method's own."""
    deck_deflection_limit: Limit | None = None
    """Live load deflection of a transverse deck between beams. Left out, the method's own."""
    tolerance: float = Field(default=0.0, ge=0, le=0.1, strict=False)
    """Accepted excess over a limit, as a fraction. A check that needs it is flagged on the sheets."""
    edge_weight: Weight | None = None
    """Curb and rail, per side. It replaces the weight computed from the model."""
    beam_allowance: Weight | None = None
    """Bracing and hardware, per beam. It replaces the weight computed from the model."""
