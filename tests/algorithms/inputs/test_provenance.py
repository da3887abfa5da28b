import hashlib

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer
from running import SAMPLES

from misaha.algorithms.inputs.job import Job
from misaha.algorithms.inputs.provenance import input_fingerprints, plain_parameters
from misaha.ui.storage.fingerprints import Content
from misaha.ui.storage.passwords import without_password


def test_a_files_fingerprint_is_the_sha256_of_its_bytes_and_inputs_are_no_settings(plugin):
    tool = QgsApplication.processingRegistry().createAlgorithmById("misaha:adjustnetwork")
    book = SAMPLES / "observations.csv"
    job = Job(tool, {"OBSERVATIONS": str(book), "CRS": "EPSG:22992", "DATUM": 2}, QgsProcessingContext())
    assert input_fingerprints(job) == [
        ("OBSERVATIONS", "Observations", "observations.csv", hashlib.sha256(book.read_bytes()).hexdigest())
    ]
    assert plain_parameters(job) == {"CRS": "EPSG:22992", "DATUM": 2}


def test_a_layers_fingerprint_follows_its_cells_and_not_their_saving(run):
    path = run("importfieldbook", INPUT=SAMPLES / "observations.csv", OBSERVATIONS=run.folder / "book.gpkg")
    layer = QgsVectorLayer(path["OBSERVATIONS"])
    first = Content(layer).fingerprint()
    layer.startEditing()
    layer.changeAttributeValue(3, layer.fields().indexOf("slope_distance"), 343.8741)
    edited = Content(layer).fingerprint()
    assert layer.commitChanges()
    assert first != edited == Content(layer).fingerprint()


@pytest.mark.parametrize(
    "source",
    [
        r"dbname='office' user='amal' password='se cr\'et' table=control",
        "PG:dbname=office user=amal password=secret|layername=control",
        "postgresql://amal:secret@127.0.0.1/office?table=control",
        "ODBC:UID=amal;PWD={sec;ret};DSN=office;table=control",
    ],
)
def test_a_password_is_taken_out_however_it_is_spelled(source):
    bare = without_password(source)
    assert [word for word in ("amal", "office", "control", "cr", "ret", "et'") if word in bare] == [
        "amal",
        "office",
        "control",
    ]


def test_a_list_of_layers_among_the_settings_holds_no_password(plugin):
    tool = QgsApplication.processingRegistry().createAlgorithmById("misaha:pointcards")
    job = Job(
        tool, {"BACKGROUND": ["postgres://dbname='office' password='secret' table=roads"]}, QgsProcessingContext()
    )
    assert plain_parameters(job) == {"BACKGROUND": ["postgres://dbname='office' table=roads"]}
