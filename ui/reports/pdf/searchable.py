"""Making the text of a PDF that Qt wrote searchable as it is typed.

A PDF holds glyphs, and for each font a ToUnicode table that says which letters they stand for. Qt fills that with
the glyphs' own code points: the joined shapes of Arabic letters, ligatures such as ﬁ, and a tab for the space. No one
types those, so they are replaced here by the plain letters.
"""

from __future__ import annotations

import re
import unicodedata

from ... import bidi

_TO_UNICODE = re.compile(rb"(\d+ 0 obj\n<< /Length )\d+( >>\nstream\n)(/CIDInit .*)(\n?endstream\nendobj\n)", re.DOTALL)
_RANGES = re.compile(rb"\d+ beginbfrange\n(.*?)endbfrange\n", re.DOTALL)
_RANGE = re.compile(rb"<(\w{4})> <(\w{4})> (\[[^\]]*\]|<\w{4}>)")
_TRAILER = re.compile(rb"startxref\n(\d+) ?\n%%EOF\s*$")
_ENTRY = re.compile(rb"(\d{10})( 00000 n)")
MOST_IN_A_BLOCK = 100
"""The format's limit on the entries of one block of a table."""


def searchable(pdf: bytes) -> bytes:
    """A file that is not laid out as Qt lays it out is returned as it is."""
    trailer = _TRAILER.search(pdf, max(len(pdf) - 64, 0))
    if trailer is None:
        return pdf
    index = int(trailer[1])
    starts = sorted({int(entry[1]) for entry in _ENTRY.finditer(pdf, index)})
    if not starts or not pdf.startswith(b"xref", index):
        return pdf
    # The tables change in length, so the index of where each object starts is written anew.
    written, moved = bytearray(pdf[: starts[0]]), {}
    for start, end in zip(starts, [*starts[1:], index]):
        moved[start] = len(written)
        written += _mended(pdf[start:end])
    entries = _ENTRY.sub(lambda entry: b"%010d%s" % (moved[int(entry[1])], entry[2]), pdf[index : trailer.start()])
    return bytes(written) + entries + b"startxref\n%d\n%%%%EOF\n" % len(written)


def _mended(pdf_object: bytes) -> bytes:
    found = _TO_UNICODE.fullmatch(pdf_object)
    if found is None:
        return pdf_object
    table = _RANGES.sub(_spelled_out, found[3])
    return b"%s%d%s%s%s" % (found[1], len(table), found[2], table, found[4])


def _spelled_out(ranges: re.Match[bytes]) -> bytes:
    """Each range of glyphs has a list of code points, or the first of a run of them."""
    entries = []
    for first, last, given in _RANGE.findall(ranges[1]):
        glyphs, codes = range(int(first, 16), int(last, 16) + 1), [int(c, 16) for c in re.findall(rb"\w{4}", given)]
        for glyph, code in zip(glyphs, codes if given.startswith(b"[") else range(codes[0], 0x10000)):
            entries.append(f"<{glyph:04X}> <{_typed(chr(code)).encode('utf-16-be', 'replace').hex().upper()}>\n")
    blocks = (entries[k : k + MOST_IN_A_BLOCK] for k in range(0, len(entries), MOST_IN_A_BLOCK))
    return "".join(f"{len(block)} beginbfchar\n{''.join(block)}endbfchar\n" for block in blocks).encode()


def _typed(shape: str) -> str:
    """Readers turn Arabic round letter by letter, so the letters of لا are given as they stand, from the left."""
    if shape == "\t":
        return " "
    if not "\ufb00" <= shape <= "\ufefc":
        return shape
    letters = unicodedata.normalize("NFKC", shape)
    return letters[::-1] if bidi.has_right_to_left(letters) else letters
