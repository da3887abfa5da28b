"""Small XLSX and ODS workbooks, written part by part as spreadsheets write them."""

import re
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
OFFICE = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))


class Formatted(NamedTuple):
    """A number with an XLSX format, given by its code or its built-in number."""

    value: float
    format: object


class Raw(str):
    """A cell's XML, as it is."""


def _links(*links):
    listed = "".join(f'<Relationship Id="{i}" Type="{LINKS}/{kind}" Target="{to}"/>' for i, kind, to in links)
    return f'<Relationships xmlns="{PACKAGE}/relationships">{listed}</Relationships>'


def _zip(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


def xlsx(path, sheets, merged=(), hidden=()):
    """`sheets` is a list of rows, or such lists by name. `hidden` has sheets' names and rows' numbers."""
    sheets = sheets if isinstance(sheets, dict) else {"Sheet1": sheets}
    strings, formats, parts = [], [0], {}

    def cell(place, value):
        if isinstance(value, Raw):
            return value
        if isinstance(value, str):
            strings.append(f"<si><t>{escape(value)}</t></si>")
            return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'
        if isinstance(value, Formatted):
            formats.append(value.format)
            return f'<c r="{place}" s="{len(formats) - 1}"><v>{value.value!r}</v></c>'
        return "" if value is None else f'<c r="{place}"><v>{value!r}</v></c>'

    for number, rows in enumerate(sheets.values(), 1):
        cells = ["".join(cell(f"{chr(65 + c)}{r}", v) for c, v in enumerate(row)) for r, row in enumerate(rows, 1)]
        data = "".join(f'<row r="{r}" hidden="{int(r in hidden)}">{own}</row>' for r, own in enumerate(cells, 1) if own)
        merges = "".join(f'<mergeCell ref="{area}"/>' for area in merged)
        parts[f"xl/worksheets/sheet{number}.xml"] = (
            f"<worksheet {MAIN}><sheetData>{data}</sheetData><mergeCells>{merges}</mergeCells></worksheet>"
        )
    listed = "".join(
        f'<sheet name="{name}" sheetId="{k}" state="{"hidden" if name in hidden else "visible"}" r:id="s{k}"/>'
        for k, name in enumerate(sheets, 1)
    )
    codes = "".join(
        f'<numFmt numFmtId="{164 + k}" formatCode={quoteattr(f)}/>' for k, f in enumerate(formats) if isinstance(f, str)
    )
    styles = "".join(f'<xf numFmtId="{164 + k if isinstance(f, str) else f}"/>' for k, f in enumerate(formats))
    sheet_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    return _zip(
        path,
        {
            "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types">'
            f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{sheet_type}"/></Types>',
            "_rels/.rels": _links(("b", "officeDocument", "xl/workbook.xml")),
            "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{LINKS}"><sheets>{listed}</sheets></workbook>',
            "xl/_rels/workbook.xml.rels": _links(
                *((f"s{k + 1}", "worksheet", f"worksheets/sheet{k + 1}.xml") for k in range(len(sheets))),
                ("f", "styles", "styles.xml"),
                ("t", "sharedStrings", "/xl/sharedStrings.xml"),
            ),
            "xl/styles.xml": f"<styleSheet {MAIN}><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>",
            "xl/sharedStrings.xml": f"<sst {MAIN}>{''.join(strings)}</sst>",
            **parts,
        },
    )


def ods(path, sheets):
    """As for `xlsx`. A text such as PT45H30M20S is a time, and a row may be Raw too."""
    sheets = sheets if isinstance(sheets, dict) else {"Sheet1": sheets}

    def cell(value):
        if isinstance(value, Raw) or value is None:
            return value or "<table:table-cell/>"
        if not isinstance(value, str):
            kind = f'"float" office:value="{value!r}"'
        else:
            kind = f'"time" office:time-value="{value}"' if re.fullmatch(r"PT\d+H.*", value) else '"string"'
        return f"<table:table-cell office:value-type={kind}><text:p>{escape(str(value))}</text:p></table:table-cell>"

    def line(row):
        return (
            row if isinstance(row, Raw) else f"<table:table-row>{''.join(map(cell, row or [None]))}</table:table-row>"
        )

    body = "".join(
        f'<table:table table:name="{name}">{"".join(map(line, rows))}</table:table>' for name, rows in sheets.items()
    )
    content = (
        f"<office:document-content {OFFICE}><office:body><office:spreadsheet>{body}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return _zip(path, {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})
