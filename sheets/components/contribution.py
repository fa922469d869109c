"""What one component adds to the plan set."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from drafting.model.stages import Stage
from sheets.layout.blocks import Block, Topic
from sheets.views.dimensions import Row

Section = Literal["Design", "Materials", "Treatment", "Hardware", "Construction"]


@dataclass(frozen=True)
class Contribution:
    plan_rows: Sequence[Row] = ()
    elevation_rows: Sequence[Row] = ()
    section_rows: Sequence[Row] = ()
    """Dimensions for the general layout, which go inside its overall ones."""
    layouts: Sequence[Topic] = ()
    """Sheets of its own that follow the general layout, such as a framing plan."""
    notes: Mapping[Section, Sequence[str]] = field(default_factory=dict)
    details: Sequence[Block] = ()
    topics: Sequence[Topic] = ()
    """Sheets of its own that follow the details."""
    steps: Sequence[tuple[Stage, str]] = ()
    construction: Sequence[Block] = ()
