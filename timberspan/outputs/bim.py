"""The IFC model, and the specification that it meets."""

from ifc.ids import ids_bytes
from ifc.model import ifc_bytes
from timberspan.outputs.job import Files, Job


def model_ifc(job: Job) -> Files:
    return {"model.ifc": ifc_bytes(job.assembly)}


def model_ids(job: Job) -> Files:
    return {"model.ids": ids_bytes(job.assembly)}
