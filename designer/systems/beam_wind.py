"""The site's wind on the beams that were chosen."""

from dataclasses import replace

from designer.calculation import given
from designer.checks import Check
from designer.components.beams.framing import Framing
from designer.components.beams.wind import WindCase, braced_for_wind, wind_check
from designer.site.groups import groups_for
from designer.site.support_loads import wind_at
from designer.systems.beam_choice import Trial

_SOURCE = "Ritter, Table 6-4"


def _cases(framing: Framing) -> list[WindCase]:
    wind = wind_at(framing.bridge.site, framing.geometry.span)
    return [
        WindCase(
            group=group.name,
            pressure=given("βW", group.coefficients["W"], "", f"Share of the wind in Group {group.name}", _SOURCE)
            * wind.factor
            * wind.transverse,
            stress_factor=given("CG", group.percent / 100, "", f"Stress factor, Group {group.name}", _SOURCE),
            with_traffic=bool(group.coefficients["L"]),
        )
        for group in groups_for(("II", "III"))
    ]


def with_bracing_for_wind(trial: Trial) -> Trial:
    return replace(trial, procedure=braced_for_wind(trial.procedure, _cases(trial.procedure.framing)))


def check_for_wind(trial: Trial) -> Check:
    return wind_check(trial.procedure, _cases(trial.procedure.framing))
