"""Running a tool as a user would, and reading what it gives."""

import html
import itertools
import re
import textwrap
from pathlib import Path

import numpy as np
import pytest
from qgis.core import NULL, QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer
from simulate import Field, write_csv

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo


def rows(layer):
    layer = QgsVectorLayer(layer, "", "ogr") if isinstance(layer, str) else layer
    names = layer.fields().names()
    return [
        {name: None if value == NULL else value for name, value in zip(names, f.attributes())}
        for f in layer.getFeatures()
    ]


def degrees(whole, minutes=0, seconds=0):
    return whole + minutes / 60 + seconds / 3600


class Result(dict):
    log = ""

    def rows(self, output="LINES"):
        return rows(self[output])

    @property
    def points(self):
        return {row["id"]: row for row in self.rows("POINTS")}

    @property
    def html(self):
        return Path(self["REPORT"]).read_text(encoding="utf-8")

    @property
    def report(self):
        """The words alone."""
        return html.unescape(re.sub(r"(?s)<style>.*?</style>|<[^>]+>", " ", self.html))

    def place(self, name, axes=2):
        return [self.points[name][axis] for axis in ("easting", "northing", "height")[:axes]]

    def worst(self, field, axes=2):
        """The largest distance of a listed point from the truth."""
        found = np.array(
            [[row[axis] for axis in ("easting", "northing", "height")[:axes]] for row in self.points.values()],
            dtype=float,
        )
        return float(np.linalg.norm(found - [field.truth[name][:axes] for name in self.points], axis=1).max())


class Runner:
    """A table is given as CSV text, as rows, as a simulated field, or as anything that Processing takes."""

    def __init__(self, folder):
        self.folder, self.numbers = folder, itertools.count(1)

    def file(self, content, suffix=".csv"):
        path = self.folder / f"table{next(self.numbers)}{suffix}"
        if isinstance(content, (str, bytes)):
            path.write_bytes(textwrap.dedent(content).lstrip("\n").encode() if isinstance(content, str) else content)
        else:
            write_csv(path, content.rows if isinstance(content, Field) else content)
        return str(path)

    def value(self, value):
        table = (
            isinstance(value, (Field, bytes))
            or (isinstance(value, str) and "\n" in value)
            or (isinstance(value, list) and value and isinstance(value[0], dict))
        )
        return self.file(value) if table else str(value) if isinstance(value, Path) else value

    def __call__(self, tool, observations=None, control=None, feedback=None, **parameters):
        import processing

        algorithm = (
            QgsApplication.processingRegistry().algorithmById(f"misaha:{tool}") if isinstance(tool, str) else tool
        )
        if (
            isinstance(observations, Field)
            and isinstance(control, (str, list))
            and isinstance(control[0], str)
            and not {"\n", "/"} & set(control)
        ):
            control = observations.control(control)
        given = {"OBSERVATIONS": observations, "CONTROL": control, **parameters}
        outputs = {own.name(): "TEMPORARY_OUTPUT" for own in algorithm.destinationParameterDefinitions()}
        feedback = feedback or Log()
        result = Result(
            processing.run(
                algorithm,
                {**outputs, **{k: self.value(v) for k, v in given.items() if v is not None}},
                feedback=feedback,
            )
        )
        result.log = "\n".join(feedback.lines)
        return result

    def refusal(self, *arguments, **parameters):
        """The message of a run that must fail."""
        with pytest.raises(QgsProcessingException) as caught:
            self(*arguments, **parameters)
        assert "Traceback" not in str(caught.value)
        return str(caught.value)
