import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from misaha.engines.common.errors import InputError
from misaha.formats.tables import cells

ANGLE = 54 + 4 / 60 + 35 / 3600


def degrees(text, unit=""):
    return math.degrees(cells.angle(cells.tidy(text), unit))


@pytest.mark.parametrize(
    "text",
    [
        "54°04'35\"",
        "54 04 35",
        "54-04-35.0",
        "54:4:35",
        "54d04m35s",
        "54º 04′ 35″",
        "54°04'35''",
        "٥٤°٠٤'٣٥\"",
        "\u200f54\u00a004\u00a035,0",
        "N 54 04 35 E",
        "ش 54 04 35 ق",
    ],
)
def test_marked_angles(text):
    assert degrees(text) == pytest.approx(ANGLE)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("120.3", "dms", 120.5),
        ("54.0435", "dms", ANGLE),
        ("-0.3", "dms", -0.5),
        ("50g", "", 45),
        ("50", "gon", 45),
        ("S 10 30 00 W", "", 190.5),
        ("-0 30 00", "", -0.5),
        ("۴۵٫۵", "deg", 45.5),
    ],
)
def test_units_and_signs(text, unit, value):
    assert degrees(text, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("206 75 15", ""),
        ("12.5", ""),
        ("120.75", "dms"),
        ("N 95 E", ""),
        ("10 20 30", "gon"),
        ("nan", "deg"),
        ("1e999", "deg"),
    ],
)
def test_doubtful_angles_are_refused(text, unit):
    with pytest.raises(InputError):
        degrees(text, unit)


@given(st.integers(0, 359), st.integers(0, 59), st.integers(0, 5999))
def test_packed_angles_never_slip_a_digit(whole, minutes, hundredths):
    assert degrees(f"{whole}.{minutes:02d}{hundredths:04d}", "dms") == pytest.approx(
        whole + minutes / 60 + hundredths / 360_000, abs=1e-10
    )


def test_a_lone_comma_is_never_guessed():
    assert (cells.number("1,234", ","), cells.number("1,234.5"), cells.number("1 234,5", ",")) == (
        1.234,
        1234.5,
        1234.5,
    )
    with pytest.raises(InputError):
        cells.number("1,234", ".")
