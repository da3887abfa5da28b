"""The title block and the last page, as the tools write them."""

import base64
import datetime
import hashlib
import re
import subprocess

import pytest
from pdf_pages import check_nothing_is_cut_off, poppler, read_pdf
from qgis.core import QgsExpressionContextUtils, QgsSettings
from qgis.PyQt.QtGui import QImage
from running import ROOT, SAMPLES

NETWORK = ("adjustnetwork", SAMPLES / "observations.csv", SAMPLES / "control.csv")
LEVELS = "id,bs,fs,height\nBM1,1.5,,20\nBM2,,1.0,20.5\n"
HEADLESS = {"QT_QPA_PLATFORM": "offscreen", "PYTHONDONTWRITEBYTECODE": "1"}
DETAILS = {
    "misaha_project": "Canal <b>&amp; {road} east",
    "misaha_client": "هيئة الطرق",
    "misaha_surveyor": "First name",
    "misaha_checked_by": "Second name",
    "misaha_height_datum": "Site benchmark",
}


def picture(path, width=60, height=30):
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(0x1565C0)
    assert image.save(str(path))
    return str(path)


@pytest.mark.parametrize(("language", "sign", "count"), [(1, "Signature", "Page 1 of"), (2, "الإمضاء", "صفحة")])
def test_a_pdf_opens_with_the_title_block_and_ends_with_the_record(run, project, tmp_path, language, sign, count):
    project.setCustomVariables({**DETAILS, "misaha_logo": picture(tmp_path / "logo.png")})
    path = run(*NETWORK, CRS="EPSG:22992", SD_DIRECTION=2.75, LANGUAGE=language, REPORT=tmp_path / "job.PDF")["REPORT"]
    pages = read_pdf(path)
    check_nothing_is_cut_off(pages)
    wanted = [*DETAILS.values(), "Red Belt", "EPSG:22992", datetime.date.today().isoformat(), count]
    assert [text for text in wanted if text not in pages[0].text] == []
    assert pages[0].text.count(sign) == 2
    assert re.search(r"1 +0 image +60 +30", poppler("pdfimages", "-list", path))
    for table in NETWORK[1:]:
        assert table.name in pages[-1].text
        assert hashlib.sha256(table.read_bytes()).hexdigest() in pages[-1].text
    assert any({"SD_DIRECTION", "2.75"} <= set(line.split()) for line in pages[-1].lines())


def test_the_pdf_holds_every_number_of_the_html(run, tmp_path):
    page = run(*NETWORK, CRS="EPSG:22992")
    pages = read_pdf(run(*NETWORK, CRS="EPSG:22992", REPORT=tmp_path / "job.pdf")["REPORT"])
    in_html, in_pdf = (
        sorted(re.findall(r"[-+]?\d+\.\d+", own)) for own in (page.report, " ".join(p.text for p in pages))
    )
    assert len(in_html) > 500
    assert in_pdf == in_html


def test_html_has_the_same_block_with_users_text_as_text(run, project, tmp_path):
    project.setCustomVariables({**DETAILS, "misaha_logo": picture(tmp_path / "logo.jpg", 3000, 1000)})
    result = run("levelbook", INPUT=LEVELS)
    assert [text for text in DETAILS.values() if text not in result.report] == []
    assert "<b>&amp;" not in result.html
    assert "<dd>metres</dd>" in result.html
    logo = QImage.fromData(base64.b64decode(re.search('src="data:image/png;base64,(.+?)"', result.html)[1]))
    assert (logo.width(), logo.height()) == (720, 240)


@pytest.mark.parametrize("content", [None, b"not a picture"])
@pytest.mark.parametrize("name", ["logo.png", "logo.svg"])
def test_a_logo_that_cannot_be_read_is_named_and_left_out(run, project, tmp_path, name, content):
    if content:
        (tmp_path / name).write_bytes(content)
    project.setCustomVariables({"misaha_logo": str(tmp_path / name)})
    result = run("levelbook", INPUT=LEVELS)
    assert f"{name} cannot be read as a picture" in result.log
    assert "<img" not in result.html


def test_a_global_variable_stands_in_for_the_projects(run, project):
    QgsExpressionContextUtils.setGlobalVariable("misaha_surveyor", "On every job")
    try:
        assert "On every job" in run("levelbook", INPUT=LEVELS).report
        project.setCustomVariables({"misaha_surveyor": "On this job"})
        assert "On every job" not in run("levelbook", INPUT=LEVELS).report
    finally:
        QgsExpressionContextUtils.removeGlobalVariable("misaha_surveyor")


@pytest.mark.parametrize(
    ("crs", "east", "north", "words"),
    [
        (None, 100, 1000, ["none: local coordinates", "metres; gon", "as in the input"]),
        ("EPSG:2263", 1_000_000, 200_000, ["(EPSG:2263)", "coordinates in US survey feet"]),
        ("PROJ:+proj=tmerc +lon_0=31.5 +x_0=5000 +ellps=WGS84", 5000, 3_300_000, ["+lon_0=31.5"]),
    ],
)
def test_the_block_names_the_crs_its_units_and_its_heights(run, crs, east, north, words):
    control = f"id,easting,northing\nA,{east},{north}\nB,{east},{north + 500}\n"
    shots = "station,target,direction,distance\nA,B,0°,\nA,P,90°,100\n"
    page = run("detailpoints", shots, control, CRS=crs, REPORT_ANGLES=1).html
    assert [text for text in words if text not in page.split("</header>")[0]] == []
    assert f">{north}</text>" in page


def test_the_record_is_in_the_reports_language_whatever_qgiss(run, plugin):
    assert "لغة التقرير" in run("levelbook", INPUT=LEVELS, LANGUAGE=2).report
    QgsSettings().setValue("locale/userLocale", "ar_EG")
    try:
        plugin.provider.refreshAlgorithms()
        result = run(*NETWORK, DATUM=2, LANGUAGE=1)
    finally:
        QgsSettings().remove("locale/userLocale")
        plugin.provider.refreshAlgorithms()
    assert re.search("DATUM +Free network", result.report)
    assert not re.search("[\u0621-\u064a]", result.report)


def test_qgis_process_writes_a_pdf_with_the_projects_details(project, tmp_path):
    picture(tmp_path / "logo.png")
    project.setCustomVariables({**DETAILS, "misaha_logo": "logo.png"})
    assert project.write(str(tmp_path / "job.qgs"))
    plugins = tmp_path / "profiles/default/python/plugins"
    plugins.mkdir(parents=True)
    (plugins / "misaha").symlink_to(ROOT)
    script = """process=$(command -v qgis_process.bin || command -v qgis_process)
        "$process" plugins enable misaha && "$process" run misaha:traverse --project_path="$HOME/job.qgs" -- "$@" """
    given = {"OBSERVATIONS": SAMPLES / "traverse.csv", "CONTROL": SAMPLES / "control.csv", "REPORT": tmp_path / "a.pdf"}
    home = dict.fromkeys(("HOME", "QGIS_CUSTOM_CONFIG_PATH", "XDG_RUNTIME_DIR"), str(tmp_path))
    subprocess.run(
        ["sh", "-c", script, "sh", *(f"{name}={value}" for name, value in given.items())],
        env={**home, "PATH": "/usr/bin:/bin", "LANG": "C.UTF-8", "LANGUAGE": "ar", **HEADLESS},
        check=True,
        capture_output=True,
    )
    pages = read_pdf(tmp_path / "a.pdf")
    check_nothing_is_cut_off(pages)
    assert [text for text in ("هيئة الطرق", "مقبول") if text not in pages[0].text] == []
    assert " image " in poppler("pdfimages", "-list", tmp_path / "a.pdf")
