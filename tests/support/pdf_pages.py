"""A PDF as poppler reads it, which shares no code with Qt."""

import re
import subprocess
from typing import NamedTuple
from xml.etree import ElementTree

A4 = (595, 842)


class Word(NamedTuple):
    """In points from the page's top left. The letters of an Arabic word are as they stand, from the left."""

    text: str
    left: float
    top: float
    right: float
    bottom: float


class PdfPage(NamedTuple):
    size: tuple
    words: list
    text: str

    def lines(self):
        """Each line's words from left to right."""
        lines = {}
        for word in sorted(self.words, key=lambda word: word.left):
            lines.setdefault(round(word.bottom), []).append(word.text)
        return [" ".join(words) for _, words in sorted(lines.items())]


def poppler(tool, *arguments):
    ran = subprocess.run([tool, *map(str, arguments)], capture_output=True, text=True, check=True)
    assert ran.stderr == ""
    return re.sub("[\u202a-\u202e]", "", ran.stdout)


def read_pdf(path):
    texts = poppler("pdftotext", "-layout", path, "-").split("\f")
    pages = ElementTree.fromstring(poppler("pdftotext", "-bbox", path, "-")).findall(".//{*}page")
    return [
        PdfPage(
            (round(float(page.get("width"))), round(float(page.get("height")))),
            [Word(own.text, *(float(own.get(k)) for k in ("xMin", "yMin", "xMax", "yMax"))) for own in page],
            re.sub(" +", " ", text),
        )
        for page, text in zip(pages, texts)
    ]


def check_nothing_is_cut_off(pages):
    """Every page is A4, every word is 10 mm inside it, and no word lies on another."""
    for page in pages:
        assert tuple(sorted(page.size)) == A4
        width, height = page.size
        assert [w for w in page.words if min(w.left, w.top, width - w.right, height - w.bottom) < 28] == []
        words = sorted(page.words, key=lambda word: word.top)
        for k, one in enumerate(words):
            for other in words[k + 1 : k + 40]:
                across = min(one.right, other.right) - max(one.left, other.left)
                assert across < 2 or min(one.bottom, other.bottom) - other.top < 2 or marked(one, other), (one, other)


def marked(*words):
    """A vowel mark stands over its letter, and poppler ends a word there."""
    return any(re.search("[\u064b-\u0652]", word.text) for word in words)
