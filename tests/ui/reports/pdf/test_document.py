"""Made-up reports, set as PDF and read back."""

import itertools
import re

import numpy as np
import pytest
import translations
from hypothesis import given, settings
from hypothesis import strategies as st
from pdf_pages import A4, check_nothing_is_cut_off, read_pdf

from misaha.engines.common.errors import CancelledError
from misaha.engines.common.progress import Progress
from misaha.engines.common.text import Lines, Text, sight_name
from misaha.ui.language import language
from misaha.ui.reports.job_details import JobDetails
from misaha.ui.reports.pdf.document import pdf_bytes
from misaha.ui.reports.pdf.searchable import searchable
from misaha.ui.reports.plot import Plot
from misaha.ui.reports.report import Angle, Column, Facts, Illustration, Report, Table, Verdict, deviation, precise
from misaha.ui.reports.title_block import Document, TitleBlock

BOTH = pytest.mark.parametrize("code", ["en", "ar"])


def document(*sections, reasons=(), record=(), **details):
    block = TitleBlock(Text("Traverse"), "Misaha", "2030-01-02", JobDetails(**details))
    return Document(block, Report(Verdict(True, Text("Passed"), reasons), [], sections), record)


@pytest.fixture(scope="module")
def printed(plugin, tmp_path_factory):
    path = tmp_path_factory.mktemp("pdf") / "report.pdf"

    def pages_of(made, code="en"):
        path.write_bytes(pdf_bytes(made, language(code)))
        pages = read_pdf(path)
        check_nothing_is_cut_off(pages)
        return pages

    return pages_of


def numbers(columns, rows, **options):
    values = 800_000 + np.arange(columns * rows).reshape(columns, rows) + 0.0625
    return Table(Text("Coordinates"), [Column(Text("Easting"), own, precise) for own in values], **options), values


@BOTH
@pytest.mark.parametrize(("columns", "size"), [(3, A4), (9, A4), (13, A4[::-1]), (24, A4[::-1])])
def test_a_long_table_loses_no_digit_and_repeats_its_header(printed, code, columns, size):
    table, values = numbers(columns, 130)
    pages = printed(document(table), code)
    found = [[word.text for word in page.words if word.text.endswith(".0625")] for page in pages]
    assert sorted(itertools.chain(*found)) == [f"{value:.4f}" for value in values.ravel()]
    assert sum(map(bool, found)) > 1
    for page in itertools.compress(pages, found):
        assert page.size == size
        assert page.text.count({"en": "Easting", "ar": "الشرقي"}[code]) == columns


def test_every_page_has_its_number_the_count_and_the_project(printed):
    pages = printed(document(numbers(2, 130)[0], project="Canal"))
    assert [page.lines()[-1] for page in pages] == [
        f"Canal, Traverse, 2030-01-02 Page {k} of {len(pages)}" for k in range(1, len(pages) + 1)
    ]


def test_the_record_stands_whole_on_an_upright_last_page(printed):
    record = Table.of_rows(Text("Inputs"), [Text("Input")], [(f"R{k}",) for k in range(70)])
    last = printed(document(numbers(13, 3)[0], record=[record]))[-1]
    assert (last.size, re.findall(r"R\d+", last.text)) == (A4, [f"R{k}" for k in range(70)])


@BOTH
def test_columns_run_with_the_language_and_a_group_stands_over_its_own(printed, code):
    group = Text("GROUP")
    columns = [
        Column(Text("AAA"), ["a"]),
        Column(Text("BBB"), ["b"], group=group),
        Column(Text("CCC"), ["c"], None, group),
    ]
    at = {word.text: word for word in printed(document(Table(Text("Angles"), columns)), code)[0].words}
    sense = 1 if code == "en" else -1
    assert sense * at["a"].left < sense * at["b"].left < sense * at["GROUP"].left
    assert at["GROUP"].bottom < at["BBB"].top + 1


@BOTH
def test_sights_signs_and_angles_stand_in_order(printed, code):
    cells = [
        sight_name("س", "ص"),
        sight_name("7", "ع"),
        Angle(np.radians(307 + 28 / 60 + 42.1 / 3600)),
        deviation(-0.0042, False),
    ]
    page = printed(document(Facts(Text("Grid"), [(Text("Row"), cell) for cell in cells])), code)[0]
    shown = "\n".join(page.lines())
    for expected in ("س → ص", "7 → ع", "307°28'42.1\"", {"en": "-4.2 mm", "ar": "مم -4.2"}[code], "2030-01-02"):
        assert expected in shown
    assert "2030-01-02" in page.lines()[-1]


@BOTH
def test_text_longer_than_a_page_runs_on(printed, code):
    tall = Text("{name}", name=Lines(f"L{k}" for k in range(150)))
    made = document(
        Facts(Text("Grid"), [(Text("Row"), tall), (Text("Row"), "x" * 900)]),
        reasons=[Text("{name}", name=f"W{k}") for k in range(90)],
        client="word " * 400,
    )
    text = "".join(page.text for page in printed(made, code))
    assert (len(re.findall(r"L\d+", text)), len(re.findall(r"W\d+", text)), text.count("word")) == (150, 90, 400)
    assert text.count("x") == 900


@settings(max_examples=12)
@given(
    st.lists(st.text("WilP7 -<&أبلا", min_size=1, max_size=70), min_size=1, max_size=12),
    st.integers(1, 80),
    st.sampled_from(["en", "ar"]),
)
def test_any_ids_fit_the_page(printed, names, rows, code):
    columns = [Column(Text("Point"), [name] * rows) for name in names] + numbers(1, rows)[0].columns
    pages = printed(document(Table(Text("Coordinates"), columns)), code)
    assert sum(page.text.count(".0625") for page in pages) == rows


@BOTH
def test_a_plans_labels_and_ticks_are_text(printed, code):
    plot = Plot(
        ["A<&>B", "روبير", "bad\x07"], np.array([[0.0, 5000], [900, 5400], [450, 5100]]), np.ones(3, dtype=bool)
    )
    text = printed(document(Illustration(Text("Plan"), plot)), code)[0].text
    assert [word for word in ("A<&>B", "روبير", "800", "5200") if word not in text] == []


def test_words_are_found_as_they_are_typed(printed):
    """Ligatures, and every Arabic word of the interface that has no vowel mark."""
    arabic = {word for own in translations.read("ar").values() for word in re.findall("[\u0621-\u0652]{2,}", own)}
    words = ["Coefficient", "fixed", "flat", "offset"] * 2 + sorted(word for word in arabic if max(word) < "\u064b")
    pages = printed(document(reasons=[Text("{name}", name=words[k : k + 8]) for k in range(0, len(words), 8)]), "ar")
    found = set(re.findall(r"\w+", "".join(page.text for page in pages)))
    assert [word for word in words if word not in found] == []


def test_the_index_of_a_mended_file_points_at_its_objects(plugin):
    pdf = pdf_bytes(document(), language("ar"))
    index = int(re.search(rb"startxref\n(\d+)", pdf)[1])
    starts = re.findall(rb"(\d{10}) 00000 n", pdf[index:])
    assert pdf.startswith(b"xref", index)
    assert [pdf[int(start) :].split(b" ", 1)[0] for start in starts] == [b"%d" % k for k in range(1, len(starts) + 1)]
    tables = re.findall(rb"(?s)/Length (\d+) >>\nstream\n(/CIDInit.*?)endstream", pdf)
    assert {len(table) - int(length) for length, table in tables} in ({0}, {1})
    assert searchable(b"not a PDF") == b"not a PDF"


def test_setting_can_be_cancelled(plugin):
    with pytest.raises(CancelledError):
        pdf_bytes(document(numbers(2, 130)[0]), language("en"), Progress(lambda done: done > 0.6))
