"""Points and lines as LandXML 1.2, whose coordinates run northing, easting, height."""

from __future__ import annotations

import collections
import datetime
from collections.abc import Iterable
from xml.etree import ElementTree
from xml.etree.ElementTree import SubElement

from ...engines.geodesy.crs import Crs
from .drawing import Drawing

NAMESPACE = "http://www.landxml.org/schema/LandXML-1.2"
METRIC = {"areaUnit": "squareMeter", "volumeUnit": "cubicMeter", "temperatureUnit": "celsius", "pressureUnit": "HPA"}
IMPERIAL = {
    "areaUnit": "squareFoot",
    "volumeUnit": "cubicYard",
    "temperatureUnit": "fahrenheit",
    "pressureUnit": "inchHG",
}
FEET = {"ft": "foot", "usft": "USSurveyFoot"}


def landxml_bytes(drawing: Drawing, crs: Crs | None, job_name: str, now: datetime.datetime) -> bytes:
    """In the CRS's unit if that is a foot, and otherwise in metres. The CRS is named only if the unit is its own."""
    root = ElementTree.Element(
        "LandXML", xmlns=NAMESPACE, version="1.2", date=f"{now:%Y-%m-%d}", time=f"{now:%H:%M:%S}"
    )
    foot = FEET.get(drawing.unit_name)
    unit = drawing.unit if foot else 1.0
    SubElement(SubElement(root, "Units"), "Imperial" if foot else "Metric", IMPERIAL if foot else METRIC).set(
        "linearUnit", foot or "meter"
    )
    if crs is not None and drawing.unit_name:
        authority, _, code = crs.code.partition(":")
        known_by = {"epsgCode": code} if authority == "EPSG" else {} if crs.code else {"ogcWktCode": crs.definition}
        SubElement(root, "CoordinateSystem", known_by, name=crs.name)
    SubElement(root, "Application", name="Misaha")
    points = SubElement(root, "CgPoints", name=job_name)
    for name, place, code in drawing.rows(unit):
        described = {"code": code, "desc": code} if code else {}
        SubElement(points, "CgPoint", {"name": name, **described}).text = _place(place)
    if drawing.lines:
        features, counts = SubElement(root, "PlanFeatures", name=job_name), collections.Counter[str]()
        for line in drawing.lines:
            code = line.code or "line"
            counts[code] += 1
            geometry = SubElement(SubElement(features, "PlanFeature", name=f"{code} {counts[code]}"), "CoordGeom")
            places = [_place(value / unit for value in place) for place in line.places]
            for start, end in zip(places, places[1:]):
                segment = SubElement(geometry, "Line")
                SubElement(segment, "Start").text, SubElement(segment, "End").text = start, end
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _place(coordinates: Iterable[float | None]) -> str:
    east, north, *height = coordinates
    return " ".join(f"{value:.4f}" for value in (north, east, *height) if value is not None)
