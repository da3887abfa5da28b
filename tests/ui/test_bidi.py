"""Expected orders are written from left to right, as they must stand on the screen."""

import itertools

import pytest
from reading_order import seen

from misaha.engines.common.text import Text, dashed, sight_name
from misaha.ui.language import language, say, speaking

ALEF, BEH, JEEM = "أ", "ب", "ج"
IDS = [ALEF, BEH, "K1", "7", "12", f"{JEEM}3", f"4{JEEM}", f"P{BEH}", "2-1", "(5)"]


def shown(code, template, **values):
    with speaking(language(code)):
        return seen(say(Text(template, **values)))


@pytest.mark.parametrize(
    ("code", "template"), [("en", "{name}"), ("en", "sight {name} 5"), ("ar", "{name}"), ("ar", "رصد {name} 5")]
)
def test_the_arrow_points_at_the_target_in_any_mixture(plugin, code, template):
    for station, target in itertools.permutations(IDS, 2):
        assert f"{seen(station)} → {seen(target)}" in shown(code, template, name=sight_name(station, target))


@pytest.mark.parametrize(
    ("code", "route", "order"),
    [
        ("en", [ALEF, "2", BEH], [BEH, "2", ALEF]),
        ("ar", [ALEF, "2", BEH], [BEH, "2", ALEF]),
        ("en", [ALEF, BEH, "K"], [ALEF, BEH, "K"]),
        ("ar", [ALEF, "K", "L"], ["L", "K", ALEF]),
        ("ar", ["1", "2", "K"], ["1", "2", "K"]),
    ],
)
def test_a_route_runs_as_its_reader_reads(plugin, code, route, order):
    assert shown(code, "{name}", name=dashed(route)) == " – ".join(order)


def test_arabic_ids_keep_their_places_in_an_english_sentence(plugin):
    assert shown("en", "{first}: {names} ({row})", first=JEEM, names=[ALEF, BEH, "3"], row=12) == "".join(
        [JEEM, ": ", ALEF, ", ", BEH, ", 3 (12)"]
    )


def test_latin_messages_in_english_get_no_marks(plugin):
    assert say(Text("{name} is {size:+.1f}″", name="A → B", size=-1)) == "A → B is -1.0″"


@pytest.mark.parametrize(
    ("template", "value", "figure"),
    [
        ("خطأ {value:+.1f}″ هنا", -3.25, "-3.2″"),
        ("خطأ ±{value} هنا", 4, "±4"),
        ("دقة 1:{value:,} هنا", 20000, "1:20,000"),
        ("زاوية {value} هنا", "307 28 42.1", "307 28 42.1"),
        ("زاوية 54°04'35\" أو {value}", 1, "54°04'35\""),
        ("خلية {value}", "ش 30 15 20.5 ق", "30 15 20.5"),
        ("نقطة {value}", f"{BEH} (-999)", "-999"),
    ],
)
def test_signs_and_angles_read_from_the_left_in_arabic(plugin, template, value, figure):
    assert figure in shown("ar", template, value=value)


def test_a_length_gets_its_arabic_unit_after_it(plugin):
    assert shown("ar", "{name}", name="-0.198 m") == "م -0.198"
    assert shown("ar", "{name}", name="5 m") == "5 m"  # it may be an id


def test_an_arabic_line_that_opens_with_a_latin_word_runs_right_to_left(plugin):
    assert shown("ar", f"QGIS {BEH} {JEEM}") == f"{JEEM} {BEH} QGIS"
