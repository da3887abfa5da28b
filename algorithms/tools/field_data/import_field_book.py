"""Import an instrument's file, or a table, as the two tables."""

from __future__ import annotations

from typing import Any

from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ....engines.common.units import FOOT, US_FOOT
from ....engines.geodesy.crs import describe
from ....engines.survey.survey import Survey
from ....formats.exchange.as_tables import as_tables
from ....formats.exchange.network_file import FORMATS, is_network_file
from ....formats.instruments.detect import READERS, read_instrument_file
from ....formats.tables.columns import observation_columns
from ....formats.tables.control import CONTROL, read_control
from ....formats.tables.observations import MEASURED, OBSERVATIONS, read_survey
from ....formats.tables.sheet import Sheet
from ....ui.language import tr
from ....ui.reports.report import Report, Verdict
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.job_file import read_job_file
from ...inputs.rasters import definition_of
from ...inputs.sources import NOT_TEXT, Origin, file_origin
from ...outputs import layers
from ...outputs.outcome import Layer, Outcome

UNITS = (None, 1.0, FOOT, US_FOOT)


class ImportFieldBook(Tool):
    title = Text("Import field book")
    section = Group.FIELD_DATA
    about = (
        Text(
            "Reads an instrument's file, or any table, into the two tables that the other tools take, in metres and "
            "decimal degrees."
        ),
        Text(
            "The format is told from the content: Leica GSI, Sokkia SDR, Topcon GTS-7 and GTS-210, Nikon RAW, "
            "Trimble M5, JobXML and data exchange, Carlson RW5, LandXML, RTKLIB, Autodesk FBK, Leica IDEX, Geodimeter, "
            "or Zeiss R4, R5 and REC 500. "
            "Coordinates that the instrument computed get the role “approximate”, and are "
            "computed again from the readings as a check. The log counts every record."
        ),
        Text("A STAR*NET, DynAdjust or gama-local job is read too. The log says what the tables cannot hold of it."),
    )
    example = "station,target,direction_deg,zenith_deg,slope_distance\nS1,101,54.07639,89.51230,33.750"
    writing_share = 0.4

    def declare(self) -> list[Any]:
        units = [tr("As the file states"), tr("Metres"), tr("International feet"), tr("US survey feet")]
        return [
            p.file("INPUT", tr("Instrument file or table")),
            p.crs("CRS", tr("CRS of its coordinates")),
            *p.advanced(
                p.angle_unit(),
                p.choice("LENGTH_UNIT", tr("Unit of length, for an instrument file that does not say"), units),
            ),
            *p.columns(),
            p.table_out("OBSERVATIONS", tr("Observations")),
            p.sink("CONTROL", tr("Control points"), p.POINTS),
        ]

    def compute(self, job: Job) -> Outcome:
        path, crs = job.files["INPUT"], job.crs("CRS")
        grid = describe(definition_of(crs)) if crs and not crs.isGeographic() else None
        unit, found = grid.unit if grid else 1.0, None
        whole_job = path.suffix.lower() not in NOT_TEXT and is_network_file(path)
        if path.suffix.lower() not in NOT_TEXT and not whole_job:
            found = read_instrument_file(path, UNITS[job.choice("LENGTH_UNIT")], job.reading.angle_unit.suffix, grid)
        if whole_job:
            network, crs = read_job_file(job, "INPUT")
            survey, observations, reasons = as_tables(network)
            name, unit = Text("{name}", name=network.format), network.grid.unit if network.grid else 1.0
        elif found is None:
            origin = file_origin(path, job.context)
            survey, reasons, name = self._table(job, origin, unit), [], Text("a table")
            observations, crs = observation_columns(survey), crs or origin.crs
        else:
            survey, reasons, name = found.survey, list(found.account), Text("{name}", name=found.format)
            observations = found.observation_columns()
        products = {"CONTROL": layers.control_layer(survey, unit), "OBSERVATIONS": Layer(observations)}
        sizes = {key: len(next(iter(layer.columns.values()))) for key, layer in products.items()}
        headline = Text(
            "Read as {format}. Sightings: {rows}. Points: {points}.",
            format=name,
            rows=sizes["OBSERVATIONS"],
            points=sizes["CONTROL"],
        )
        return Outcome(Report(Verdict(None, headline, reasons), survey.notes, []), products, {}, crs, unit)

    def _table(self, job: Job, origin: Origin, unit: float) -> Survey:
        def sheet(schema: Any) -> Sheet:
            return Sheet(origin.table(schema, job.reading, job.progress.part(0, 0.5)), schema, job.reading)

        def names(schema: Any) -> set[str]:
            matches = (
                schema.match(header, job.reading.mapping)
                for header in origin.table(schema, job.reading, job.progress.part(0, 0.1)).header
            )
            return {match.field.name for match in matches if match}

        unknown = Text(
            "{file} is in no format that can be read: {formats}, or a table with the columns station and target, or "
            "id. A point list with no header needs the order of its columns, such as PNEZD.",
            file=origin.name,
            formats=[*(reader.NAME for reader in READERS), *FORMATS],
        )
        try:
            found = names(OBSERVATIONS)
            sightings = "station" in found and ("target" in found or found & {kind.column for kind in MEASURED})
            points = not sightings and "id" in names(CONTROL)
        except InputError as error:
            if origin.path is None or origin.path.suffix.lower() in (".csv", ".tsv", *NOT_TEXT):
                raise
            # A few words of any text can pass for a header, so the table's fault is not the likeliest cause.
            raise InputError("{unknown} If it is a table: {reason}", unknown=unknown, reason=error.text) from None
        if sightings:
            return read_survey(sheet(OBSERVATIONS))
        if points:
            return read_control(sheet(CONTROL), unit)
        raise InputError("{reason}", reason=unknown)
