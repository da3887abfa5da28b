"""The order and the completeness of a report's listings."""

import html
import re

import pytest
from running import SAMPLES

from misaha.ui.reports.sections import common

CONTROL = "id,height\nZ10,10\nZ9,11\n"
LEVELS = """
station,target,height_difference,use
P10,Z10,-0.501,1
Z9,P2,-0.250,1
P2,P10,-0.250,1
P10,a1,1.000,1
P2,Z10,-0.750,1
P2,Z9,9.000,0
"""


def table(result, title):
    markup = re.search(f"(?s)<h2>{title}</h2>.*?</table>", result.html)[0]
    head, *rows = [
        [html.unescape(re.sub("<.*?>", "", cell)) for cell in re.findall("<t[dh][ >].*?</t[dh]>", row)]
        for row in re.findall("<tr.*?</tr>", markup)
    ]
    return [dict(zip(head, row)) for row in rows]


def test_control_comes_first_and_ids_in_natural_order(run):
    rows = table(run("adjustnetwork", LEVELS, CONTROL), "Coordinates")
    assert [(row["Point"], round(float(row["Height"]), 2)) for row in rows] == [
        ("Z9", 11),
        ("Z10", 10),
        ("a1", 11.5),
        ("P2", 10.75),
        ("P10", 10.5),
    ]


def test_unchecked_and_unused_observations_are_listed_by_station_too(run):
    rows = table(run("adjustnetwork", LEVELS, CONTROL), "Observations and residuals by station")
    assert [f"{row['Station']}:{row['Row']}" for row in rows] == ["Z9:3", "P2:4", "P2:6", "P2:7", "P10:2", "P10:5"]
    assert [row["Row"] for row in rows if row["Status"] != "used"] == ["7"]


def test_every_residual_of_the_layer_is_listed(run):
    result = run("adjustnetwork", SAMPLES / "observations.csv", SAMPLES / "control.csv", CRS="EPSG:22992")
    rows, lines = table(result, "Observations and residuals by station"), result.rows()
    lines.sort(key=lambda line: (line["station"], line["row"]))
    assert [row["Sight"] for row in rows] == [f"{line['station']} → {line['target']}" for line in lines]
    assert [float(row["Residual"].rstrip("″ m")) for row in rows] == pytest.approx(
        [line["residual"] * (1000 if "distance" in line["kind"] else 1) for line in lines], abs=0.0501
    )


def test_a_big_job_says_where_its_observations_are(run, monkeypatch):
    monkeypatch.setattr(common, "MOST_OBSERVATIONS", 5)
    assert (
        "The 6 observations are too many to list here. The Lines layer" in run("adjustnetwork", LEVELS, CONTROL).report
    )


def test_a_suspect_stands_out_in_the_listing(run):
    table = (SAMPLES / "observations.csv").read_text().replace("675.772", "675.972")
    listing = run("adjustnetwork", table, SAMPLES / "control.csv", CRS="EPSG:22992").html.split("by station")[1]
    assert re.findall(r'(675\.9720).*<td class="no">(\w+)', listing) == [("675.9720", "suspect")]
