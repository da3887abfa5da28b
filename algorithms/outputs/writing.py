"""Writing a tool's outcome: all of it, or nothing new."""

from __future__ import annotations

import math
import os
import re
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureSink, QgsProcessingException

from ...engines.common.errors import InputError
from ...engines.common.progress import Progress
from ...formats.files import write_whole
from ...formats.tables.csv_writer import csv_bytes
from ...ui.language import say
from ...ui.reports.report import Report
from ..inputs.job import Job
from ..inputs.sources import is_null, source_name
from .features import WKB_TYPES, features, fields_of, records
from .loading import finish_on_loading
from .outcome import Copied, Grid, Layer, Outcome
from .raster import write_raster
from .report_file import report_bytes

SIDECARS = (".shx", ".dbf", ".prj", ".cpg")
_DATABASE = re.compile(r"ogr:dbname='(.+?)' table=\"(.+?)\"")


class Writer:
    def __init__(self, job: Job) -> None:
        """Refuses, before anything is computed, outputs that would overwrite an input or each other."""
        self.job = job
        self.names = [
            d.name() for d in job.tool.destinationParameterDefinitions() if job.given(d.name()) or d.defaultValue()
        ]
        self.targets = {name: target for name in self.names if (target := _target(job.parameters.get(name)))}
        self.new = [path for path, _ in self.targets.values() if not path.exists()]
        taken = [(o.path, o.layer_name) for o in job.origins.values() if o.path]
        taken += [(path, "") for path in (*job.files.values(), *(raster.path for raster in job.rasters.values()))]
        for name, (path, table) in self.targets.items():
            for other, their in taken:
                if _same(path, other) and (not table or table.lower() == (their or other.stem).lower()):
                    raise InputError(
                        "“{label}” would overwrite {file}, which is an input or another output. Choose another file.",
                        label=job.label(name),
                        file=path.name,
                    )
            if any(_same(path, other) and not their for other, their in list(self.targets.values()) if table):
                raise InputError(
                    "{file} is given both as a whole file and for one layer. Choose one way.", file=path.name
                )
            _check_writable(path)
            taken.append((path, table))

    def write(self, outcome: Outcome, progress: Progress) -> dict[str, Any]:
        job = self.job
        results: dict[str, Any] = {
            name: None if isinstance(v, float) and math.isnan(v) else v for name, v in outcome.values.items()
        }
        products = {name: product for name, product in outcome.products.items() if name in self.names}
        progress(0)
        if "REPORT" in self.names:
            products["REPORT"] = report_bytes(job, outcome)
        sizes = [len(next(iter(p.columns.values()))) + 1 if isinstance(p, Layer) else 1 for p in products.values()]
        try:
            for k, (name, product) in enumerate(products.items()):
                stage = progress.part(sum(sizes[:k]) / sum(sizes), sum(sizes[: k + 1]) / sum(sizes))
                # A file that was there before cannot be brought back, so once it is touched the run goes on.
                replacing = any(
                    self.targets[n][0] not in self.new for n in list(products)[: k + 1] if n in self.targets
                )
                results[name] = self._product(name, product, outcome, Progress() if replacing else stage)
        except BaseException:
            self._discard()
            raise
        for name in products:
            finish_on_loading(job, name, outcome, results)
        self._log(outcome.report)
        job.feedback.setProgress(100)
        return results

    def _product(self, name: str, product: Layer | Copied | Grid | bytes, outcome: Outcome, progress: Progress) -> str:
        tool, parameters, context = self.job.tool, self.job.parameters, self.job.context
        crs = outcome.crs or QgsCoordinateReferenceSystem()
        if isinstance(product, bytes):
            path = tool.parameterAsFileOutput(parameters, name, context)
            write_whole(Path(path), product)
        elif isinstance(product, Grid):
            path = tool.parameterAsOutputLayer(parameters, name, context)
            write_raster(Path(path), product, crs)
        elif name in self.targets and self.targets[name][0].suffix.lower() == ".csv":
            path = tool.parameterAsOutputLayer(parameters, name, context)
            write_whole(Path(path), _csv(product, progress))
        else:
            if isinstance(product, Layer):
                product = Copied(
                    fields_of(product), WKB_TYPES[product.shape], features(product, outcome.unit, progress)
                )
            path = self._sink(name, product, crs)
        return str(path)

    def _sink(self, name: str, product: Copied, crs: Any) -> str:
        job, flag = self.job, QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        sink = None
        try:
            sink, path = job.tool.parameterAsSink(
                job.parameters, name, job.context, product.fields, product.wkb_type, crs, flag
            )
            add, fast = sink.addFeature, QgsFeatureSink.Flag.FastInsert
            if not all(add(feature, fast) for feature in product.features) or not sink.flushBuffer():
                raise QgsProcessingException(sink.lastError())
        except QgsProcessingException as error:
            raise InputError("{file} cannot be written: {reason}.", file=job.label(name), reason=str(error)) from None
        finally:
            add = sink = None  # closes the file
        if not crs.isValid() and (layer := job.context.temporaryLayerStore().mapLayer(path)):
            layer.setCrs(crs)  # QGIS 3.22 would call a temporary layer with no CRS WGS 84
        return str(path)

    def _log(self, report: Report) -> None:
        feedback, verdict = self.job.feedback, report.verdict
        for warning in report.warnings:
            feedback.pushWarning(say(warning))
        (feedback.pushWarning if verdict.passed is False else feedback.pushInfo)(say(verdict.headline))
        for text in (*verdict.reasons, *verdict.advice):
            feedback.pushInfo(say(text))

    def _discard(self) -> None:
        self.job.context.setLayersToLoadOnCompletion({})
        for path in self.new:
            for part in (path, *(path.with_suffix(suffix) for suffix in SIDECARS if path.suffix.lower() == ".shp")):
                if part.is_file():
                    part.unlink()


def _target(value: Any) -> tuple[Path, str] | None:
    """The file that an output names, and the layer in it if it names one."""
    name = source_name(value)
    if database := _DATABASE.match(name):
        return Path(database[1]), database[2]
    return (Path(name.split("|")[0]), "") if Path(name).suffix and not re.match(r"\w{2,}:", name) else None


def _same(a: Path, b: Path) -> bool:
    return a.samefile(b) if a.exists() and b.exists() else a.resolve() == b.resolve()


def _check_writable(path: Path) -> None:
    nearest = next(place for place in (path, *path.absolute().parents) if place.exists())
    if not os.access(nearest, os.W_OK) or nearest.is_dir() == (nearest == path):
        raise InputError("{file} cannot be written. Choose a file in a folder that you may write to.", file=path)


def _csv(product: Layer | Copied, progress: Progress) -> bytes:
    if isinstance(product, Layer):
        return csv_bytes(list(product.columns), (row for _, rows in records(product, progress) for row in rows))
    rows = ([None if is_null(value) else value for value in feature.attributes()] for feature in product.features)
    return csv_bytes(product.fields.names(), rows)
