"""Simulated files of loggers, office programs and older instruments, written from the site of `field_files`.

In each, the instrument stands 1.5 m above S, the prism 1.3 m above its point, and the circle reads 10° to B.
"""

import math

import numpy as np
from field_files import SITE, packed, sight

ZERO = sight("B")[0] - 10
TARGETS = {name: SITE[name] for name in "PQR"}


def many(count):
    return {f"{k + 100}": (1020.0 + k % 97, 2030.0 + k // 97, 49.0 + k % 5) for k in range(count)}


def polar(place):
    """The circle's reading and the zenith angle in degrees, and the slope distance."""
    azimuth, zenith, slope = sight(place)
    return (azimuth - ZERO) % 360, zenith, slope


def geocentric(longitude, latitude, height):
    """On WGS 84, through the reduced latitude."""
    a, b, east, north = 6378137.0, 6356752.314245, math.radians(longitude), math.radians(latitude)
    reduced = math.atan(b / a * math.tan(north))
    out = a * math.cos(reduced) + height * math.cos(north)
    return np.array([out * math.cos(east), out * math.sin(east), b * math.sin(reduced) + height * math.sin(north)])


def tags(**values):
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in values.items())


def job_grid(place):
    return tags(North=place[1], East=place[0], Elevation=place[2])


def job_record(tag, key, **values):
    return f'<{tag} ID="{key}">{tags(**values)}</{tag}>\n'


def job_point(name, key=None, **values):
    return job_record("PointRecord", key or name, Name=name, **values)


def job_file(records, rest=""):
    return f'<?xml version="1.0"?>\n<JOBFile version="5.3">\n<FieldBook>\n{records}</FieldBook>\n{rest}</JOBFile>\n'


def jobxml(targets=TARGETS, more="", rest=""):
    """With a prism constant of −30 mm and 40 ppm, which the raw distances lack."""
    records = [job_point(name, Method="Coordinates", Grid=job_grid(SITE[name])) for name in "SB"]
    records += [
        job_record("AtmosphereRecord", "a", PPM=40, Temperature=30, Pressure=1000),
        job_record("StationRecord", "s", StationName="S", TheodoliteHeight=1.5, AtmosphereID="a"),
        job_record("BackBearingRecord", "b", BackSight="B", Face1HorizontalCircle=10, OrientationCorrection=ZERO),
        job_record("TargetRecord", "t", PrismConstant=-0.03, TargetHeight=1.3),
    ]
    for name, place in targets.items():
        circle, zenith, slope = polar(place)
        raw = tags(HorizontalCircle=circle, VerticalCircle=zenith, EDMDistance=slope / 1.00004 + 0.03, Face="Face1")
        links = {"StationID": "s", "BackBearingID": "b", "TargetID": "t"}
        records.append(job_point(name, Method="DirectReading", Circle=raw, ComputedGrid=job_grid(place), **links))
    return job_file("".join(records) + more, rest)


def landxml(targets=TARGETS):
    def point(name, place, kind):
        return f'<CgPoint name="{name}" {kind}>{place[1]} {place[0]} {place[2]}</CgPoint>\n'

    def observation(name, circle, zenith, slope):
        return (
            f'<RawObservation setupID="s" targetHeight="1.3" horizAngle="{circle / 0.9}" zenithAngle="{zenith / 0.9}" '
            f'slopeDistance="{slope}"><TargetPoint pntRef="{name}"/></RawObservation>\n'
        )

    return (
        '<LandXML>\n<Units><Metric linearUnit="meter" angularUnit="grads" directionUnit="decimal degrees"/></Units>\n'
        + "<CgPoints>\n"
        + "".join(point(name, place, "") for name, place in {"S": SITE["S"], "B": SITE["B"], **targets}.items())
        + '</CgPoints>\n<Survey>\n<InstrumentSetup id="s" stationName="S" instrumentHeight="1.5">\n'
        + f'<Backsight circle="{10 / 0.9}" azimuth="{ZERO + 10}"><BacksightPoint pntRef="B"/></Backsight>\n'
        + "</InstrumentSetup>\n"
        + "".join(observation(name, *polar(place)) for name, place in targets.items())
        + "</Survey>\n</LandXML>\n"
    )


def fbk(targets=TARGETS):
    lines = ["UNITS METER DMS", *(f"NEZ {name} {SITE[name][1]} {SITE[name][0]} {SITE[name][2]}" for name in "SB")]
    lines += ["STN S 1.5", "BS B 10.0000", "PRISM 1.3"]
    for name, place in targets.items():
        circle, zenith, slope = polar(place)
        lines += [f'AD VA {name} {packed(circle)} {slope:.4f} {packed(zenith)} "IRON PIN" ! a note']
        lines += [f"NE SS {name} {place[1]} {place[0]} {place[2]}"]
    return "\n".join(lines) + "\n"


def idex(targets=TARGETS):
    points = [(name, SITE[name], "FIX") for name in "SB"] + [(name, place, "MEAS") for name, place in targets.items()]
    sights = [(k, name, *polar(place)) for k, (name, place, _) in enumerate(points) if k]
    return (
        "HEADER\n\tVERSION 1.31\n\tUNITS\n\t\tANGULAR GRADS\n\t\tLINEAR METRE\n\tEND UNITS\nEND HEADER\nDATABASE\n"
        "\tPOINTS (PointNo, PointID, East, North, Elevation, Code, CLASS)\n"
        + "".join(
            f'\t\t{k},\t"{name}",\t{place[0]},\t{place[1]},\t{place[2]},\t"a, b",\t{kind};\n'
            for k, (name, place, kind) in enumerate(points)
        )
        + '\tEND POINTS\nEND DATABASE\nTHEODOLITE\n\tSETUP\n\t\tSTN_NO\t0\n\t\tSTN_ID\t"S"\n\t\tINST_HT\t1.5;\n'
        "\tEND SETUP\n\tSLOPE(TgtNo, TgtID, Hz, Vz, SDist, RefHt)\n"
        + "".join(
            f'\t\t{k},\t"{name}",\t{circle / 0.9:.6f},\t{zenith / 0.9:.6f},\t{slope:.5f},\t1.3;\n'
            for k, name, circle, zenith, slope in sights
        )
        + "\tEND SLOPE\nEND THEODOLITE\n"
    )


def geodimeter(targets=TARGETS):
    def stored(place):
        return f"37={place[1]}\n38={place[0]}\n39={place[2]}\n"

    text = f"50=JOB\n23=4112\n2=S\n3=1.5\n{stored(SITE['S'])}62=B\n{stored(SITE['B'])}21=10.0000\n"
    for name, place in targets.items():
        circle, zenith, slope = polar(place)
        text += f"5={name}\n4=PIN\n6=1.3\n7={packed(circle)}\n8={packed(zenith)}\n9={slope:.4f}\n{stored(place)}"
    return text


def _zeiss(targets):
    """The id or text, the code, and three values with their units."""

    def stored(place):
        return [("Y", f"{place[0]:.3f}", "m"), ("X", f"{place[1]:.3f}", "m"), ("Z", f"{place[2]:.3f}", "m")]

    yield "B", "A", stored(SITE["B"])
    yield "S", "S", stored(SITE["S"])
    yield "INPUT", None, [("th", "1.300", "m"), ("ih", "1.500", "m"), ("", "", "")]
    for name, place in {"B": SITE["B"], **targets}.items():
        circle, zenith, slope = polar(place)
        yield (
            name,
            "K",
            [("D", f"{slope:.4f}", "m"), ("Hz", f"{circle / 0.9:.5f}", "grd"), ("V1", f"{zenith / 0.9:.5f}", "grd")],
        )
        if name != "B":
            yield name, "K", stored(place)


def r5(targets=TARGETS, address=True):
    text = ""
    for k, (name, code, values) in enumerate(_zeiss(targets), 1):
        start = f"For R5|Adr {k % 10000:04d}" if address else "For R4"
        information = f"TR {name:<7}" if code is None else f"KR {code:<3}{name:>4}"
        text += (
            f"{start}|{information}|"
            + "".join(f"{kind:<3}{value:>11} {unit:<4}|" for kind, value, unit in values)
            + "\n"
        )
    return text + "END\n"


def r4(targets=TARGETS):
    return r5(targets, address=False)


def rec500(targets=TARGETS, id_ends=19):
    text = ""
    for k, (name, code, values) in enumerate(_zeiss(targets), 1):
        information = name if code is None else f"{name:>{id_ends}}{code}"
        blocks = (f" {kind:<2}{value:>{width}}" for (kind, value, _), width in zip(values, (12, 13, 9)))
        text += f"   {k % 10000:04d} {information:<27}{''.join(blocks)} \n"
    return text + "END\n"


BASE, ROVER = (31.2, 30.05, 40.0), (31.21, 30.06, 55.0)
DELTA = geocentric(*ROVER) - geocentric(*BASE)
COVARIANCE = (9e-6, 1e-6, 2e-6, 4e-6, -3e-6, 16e-6)


def tdef(targets=("R",)):
    def station(name, position, grid):
        return f"Station=2:?:{name}:{position[1]}N:{position[0]}E:{position[2]}:{grid}:0:0:0:?:?\n"

    numbers = ":".join(map(str, (*DELTA.round(4), *COVARIANCE)))
    return (
        "[General]\nGPSVectors=MarkToMark\nCoordinateUnits=meters\nElevationHeightUnits=meters\nDistanceUnits=meters\n"
        + "[Stations]\n"
        + station("A", BASE, "3325000:326000:25")
        + "".join(station(name, ROVER, "3326100:327000:40") for name in targets)
        + f"[Keyed In Coordinates]\nLLCoord=1:?:A:{BASE[1]}N:{BASE[0]}E:40:?:C:C:U:E:W\n[GPS]\n"
        + "".join(f"Vector=1:?:A:{name}:{numbers}:1.8:2.0:PostProcessed:?:0.01:?:?:?:?:?:E:Fixed\n" for name in targets)
    )


def rtklib(targets=TARGETS):
    return "%  GPST  latitude(deg) longitude(deg)  height(m)   Q  ns   sdn(m)\n" + "".join(
        f"2137 {k}.000   {ROVER[1]:.9f}   {ROVER[0]:.9f}   {ROVER[2]:.4f}   1  11   0.0030\n"
        for k in range(len(targets))
    )


TOTAL_STATIONS = [jobxml, landxml, fbk, idex, geodimeter, r4, r5, rec500]
WRITERS = [*TOTAL_STATIONS, tdef, rtklib]
