"""Simulated figures of triangles."""

import numpy as np
from simulate import Field

FIGURES = {
    "triangle": ({"A": (0, 0), "B": (1000, 0), "C": (400, 900)}, "AB BC CA"),
    "braced": ({"A": (0, 0), "B": (1000, 0), "C": (1100, 900), "D": (-100, 800)}, "AB BC CD DA AC BD"),
    "centred": (
        {"A": (0, 0), "B": (900, 0), "C": (1300, 800), "D": (500, 1400), "E": (-400, 800), "O": (450, 600)},
        "AB BC CD DE EA OA OB OC OD OE",
    ),
    "chain": (
        {"A": (0, 0), "B": (0, 900), "C": (800, 300), "D": (900, 1200), "E": (1700, 500), "F": (1800, 1400)},
        "AB AC BC BD CD CE DE DF EF",
    ),
    "two braced": (
        {"A": (0, 0), "B": (0, 900), "C": (900, 0), "D": (900, 900), "E": (1800, 0), "F": (1800, 900)},
        "AB AC AD BC BD CD CE CF DE DF EF",
    ),
}


def observed(name, seed=1, kind="angle", horizons=False, make=Field, scale=1.0, noise=1.0):
    places, lines = FIGURES[name]
    random = np.random.default_rng(seed)
    field = make(
        {
            point: np.add(place, random.uniform(-90, 90, 2)) * scale + (760_000, 700_000)
            for point, place in places.items()
        },
        seed,
        noise,
    )
    for station in places:
        targets = sorted(
            (line.replace(station, "") for line in lines.split() if station in line),
            key=lambda t: field.bearing(station, t),
        )
        if kind == "direction":
            field.around(station, targets, kind)
        for back, fore in zip(targets, targets[1:] + targets[:1]) if kind == "angle" else ():
            if horizons or (
                (field.bearing(station, fore) - field.bearing(station, back)) % 360 < 180
                and {f"{back}{fore}", f"{fore}{back}"} & set(lines.split())
            ):
                field.sight(station, fore, kind, backsight=back)
    return field
