"""A run as the dock shows it: its observations, its ellipses and its report."""

from __future__ import annotations

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsExpressionContextUtils, QgsFeatureRequest, QgsProcessingUtils

from ...engines.common.text import Text, sight_name
from ...formats.tables.csv_writer import unguarded
from ..language import say
from ..storage import geopackage
from ..storage.addresses import Address
from ..styles import styles
from ..terms import ellipses_title
from .models import find_model
from .result_layers import layers_of, open_output
from .runs import REPORT_ENDINGS, Run

MOST_LISTED = 2000
_WORDS = ("station", "target", "backsight", "kind", "status")
_NUMBERS = ("row", "observed", "residual", "w", "residual_length", "correction_east", "correction_north")


class ReviewedObservation(NamedTuple):
    """`key` is how the parameter EXCLUDE names it. A detail shot has no `kind`, and a traverse's leg no `row` either.

    `observed` is in degrees or metres, and `residual` in seconds or metres. A leg's residual is its correction.
    """

    fid: int
    key: str
    row: int
    station: str
    target: str
    backsight: str
    kind: str
    observed: float | None
    residual: float | None
    w: float | None
    status: str
    unticked: bool

    @property
    def sight(self) -> str:
        return sight_name(self.station, self.target, self.backsight)


class Review:
    def __init__(self, run: Run) -> None:
        self.run = run
        listed = str(run.parameters.get("EXCLUDE", "")).translate(str.maketrans("،؛;", ",,,")).split(",")
        self.excluded = [entry.strip() for entry in listed if entry.strip()]
        self.tool = QgsApplication.processingRegistry().algorithmById(run.tool)
        self._opened: Any = None
        self._all: list[ReviewedObservation] | None = None

    @property
    def layers(self) -> dict[str, Any]:
        return layers_of(self.run)

    @property
    def lines_layer(self) -> Any:
        """Read from where it was saved, if it is not in the project. None if there is none."""
        layer = self.layers.get(self.run.key("LINES"))
        if layer is None and self._opened is None and not self.superseded:
            self._opened = open_output(self.run.outputs.get(self.run.key("LINES"), Address()), "")
        return self._opened if layer is None else layer

    @property
    def takes_ticks(self) -> bool:
        """In a model, the ticks would reach every step with the same tool."""
        alone = self.tool is not None and self.run.model.get("step", "") in ("", self.tool.name())
        return alone and self.tool.parameterDefinition("EXCLUDE") is not None

    @property
    def superseded(self) -> bool:
        """Whether another run has since taken some of this one's tables."""
        tables = [own for own in self.run.outputs.values() if own.path and own.in_geopackage and own.table]
        marks = {path: geopackage.marks(path) for path in {own.path for own in tables} if path}
        mine = self.run.identity
        return any(own.path and marks[own.path].get(own.table.lower(), mine) != mine for own in tables)

    @property
    def obstacle(self) -> Text | None:
        """Why the run cannot be repeated, if it cannot."""
        model = self.run.model
        if self.tool is None:
            return Text("This release of Misaha lacks the tool {tool}.", tool=self.run.tool)
        if self.superseded:
            return Text("A later run has replaced some of these results.")
        lost = any(own.provider == "memory" and own.loaded() is None for own in self.run.inputs.values())
        if (model.get("id") and find_model(model["id"]) is None) or (model and not model.get("id") and lost):
            return Text(
                "This run was a step of the model {model}, which is not in the toolbox. Add it there and run it again.",
                model=model.get("name", ""),
            )
        return None

    def lines(self) -> list[ReviewedObservation]:
        """Those left out by the user first, then suspects, then by standardised residual."""
        return sorted(
            self._read(),
            key=lambda line: (not line.unticked, line.status not in ("suspect", "rejected"), -abs(line.w or 0.0)),
        )[:MOST_LISTED]

    @property
    def has_rows(self) -> bool:
        return any(line.row for line in self._read())

    def _read(self) -> list[ReviewedObservation]:
        if self._all is None:
            rows = _rows(self.lines_layer)
            sharing = Counter((row["row"], row["kind"]) for row in rows)
            entries = defaultdict(list)
            for entry in self.excluded:
                number, *rest = (part.strip() for part in entry.split(":", 2))
                entries[int(number) if number.isdecimal() else None].append(rest)
            self._all = [_line(row, sharing, entries.get(row["row"], [])) for row in rows]
        return self._all

    def readings(self, unticked: Iterable[ReviewedObservation]) -> list[dict[str, Any]]:
        """What the tool needs to find each in a changed table. `others` are the values of its repeats."""
        repeats = defaultdict(list)
        for line in self._read():
            repeats[line.station, line.target, line.backsight, line.kind].append(line)
        return [
            {**line._asdict(), "others": [own.observed for own in same if own.fid != line.fid]}
            for line in unticked
            for same in [repeats[line.station, line.target, line.backsight, line.kind]]
        ]

    def _ellipses(self) -> Any:
        """The first ellipse and its layer."""
        layer: Any = self.layers.get(self.run.key("ELLIPSES"))
        drawn = layer is not None and layer.isSpatial() and layer.fields().indexOf("magnification") >= 0
        return (layer, next(layer.getFeatures(), None) if drawn else None)

    @property
    def magnification(self) -> float | None:
        layer, feature = self._ellipses()
        if feature is None:
            return None
        return float(
            QgsExpressionContextUtils.layerScope(layer).variable(styles.MAGNIFICATION) or feature["magnification"]
        )

    @property
    def chosen_magnification(self) -> float:
        """0 unless the user set it: ellipses that a blunder swelled need another factor once it is out."""
        layer = self._ellipses()[0]
        slid = layer is not None and QgsExpressionContextUtils.layerScope(layer).variable(styles.MAGNIFICATION)
        return float(slid or self.run.parameters.get("MAGNIFICATION") or 0)

    def magnify(self, factor: float) -> None:
        for output, layer in self.layers.items():
            if output in (self.run.key("ELLIPSES"), self.run.key("RELATIVE")):
                styles.magnify(layer, factor)
        self.name_ellipses()

    def name_ellipses(self) -> None:
        layer, feature = self._ellipses()
        if feature is not None:
            layer.setName(say(ellipses_title(feature["confidence"] / 100, self.magnification or 1)))

    @property
    def owns_report(self) -> bool:
        """Whether the report's file is there, and is still this run's."""
        try:
            known = self.run.report_fingerprint
            return self.run.has_report and known in ("", hashlib.sha256(Path(self.run.report).read_bytes()).hexdigest())
        except OSError:
            return False

    def kept_report(self) -> bytes:
        """The copy in the job."""
        paths = {own.path for own in self.run.outputs.values() if own.path and own.in_geopackage}
        return next((page for path in paths if (page := geopackage.report(path, self.run.identity))), b"")

    def report_file(self) -> str:
        """The report's own file, or else a temporary one made from the job's copy. Blank if there is neither."""
        if self.owns_report:
            return self.run.report
        if not (page := self.kept_report()):
            return ""
        ending = REPORT_ENDINGS[-1 if page.startswith(b"%PDF") else 0]
        path = Path(QgsProcessingUtils.generateTempFilename(f"report{ending}"))
        path.write_bytes(page)
        return str(path)


def _rows(layer: Any) -> list[dict[str, Any]]:
    """A CSV holds every number as text, and a shapefile cuts names to ten letters."""
    if layer is None or not layer.isValid() or layer.fields().indexOf("station") < 0:
        return []
    fields = layer.fields()
    at = {name: fields.indexOf(name) for name in (*_WORDS, *_NUMBERS)}
    at["residual_length"] = max(at["residual_length"], fields.indexOf("residual_l"))
    words, numbers = ([(name, at[name]) for name in names if at[name] >= 0] for names in (_WORDS, _NUMBERS))
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    blank, rows = {**dict.fromkeys(_WORDS, ""), **dict.fromkeys(_NUMBERS)}, []
    for feature in layer.getFeatures(request):
        row: dict[str, Any] = {**blank, "fid": feature.id()}
        for name, k in words:
            if isinstance(cell := feature.attribute(k), (str, int)):
                row[name] = unguarded(str(cell))
        for name, k in numbers:
            row[name] = cell if isinstance(cell := feature.attribute(k), (float, int)) else _number(cell)
        row["row"] = int(row["row"] or 0)
        rows.append(row)
    return rows


def _number(cell: Any) -> float | None:
    try:
        return float(cell) if isinstance(cell, str) else None
    except ValueError:
        return None


def _line(row: dict[str, Any], sharing: Counter[tuple[int, str]], entries: list[list[str]]) -> ReviewedObservation:
    """`entries` are those of EXCLUDE for this row, each a list of perhaps a kind and perhaps a target."""
    number, kind, target = row["row"], row["kind"], row["target"]
    key = ":".join(filter(None, [str(number), kind, target if kind and sharing[number, kind] > 1 else ""]))
    # An entry may name a kind that no line has, such as a whole baseline.
    named = any(
        not own or ((own[0].lower() == kind or not sharing[number, own[0].lower()]) and own[1:] in ([], [target]))
        for own in entries
    )
    residual = row["residual"] if kind else row["residual_length"]
    if not number and row["correction_east"] is not None and row["correction_north"] is not None:
        residual = abs(complex(row["correction_east"], row["correction_north"]))
    return ReviewedObservation(
        row["fid"],
        key,
        number,
        row["station"],
        target,
        row["backsight"],
        kind,
        row["observed"],
        residual,
        row["w"],
        row["status"],
        named and (row["status"] == "excluded" or any(own[:1] in ([], [kind]) and kind for own in entries)),
    )
