"""STAR*NET and DynAdjust files, written from a simulated truth. Nothing here uses the code under test."""

from pathlib import Path

import numpy as np
import tomllib
from earth import Earth, pyproj

STARNET_JOBS = tomllib.loads((Path(__file__).parent / "starnet_jobs.toml").read_text(encoding="utf-8"))
AXES = ("easting", "northing", "height")


def starnet_text(name):
    return STARNET_JOBS[name]["files"]["INPUT"]["text"]


def dms_parts(degrees):
    minutes, ticks = divmod(round(abs(degrees) * 3600e5), 60 * 10**5)
    return "-" * bool(degrees < 0) + str(minutes // 60), minutes % 60, ticks / 1e5


def dms(degrees):
    return "{}-{:02d}-{:08.5f}".format(*dms_parts(degrees))


def packed(degrees):
    whole, minutes, seconds = dms_parts(degrees)
    return f"{whole}.{minutes:02d}{round(seconds * 1e5):07d}"


def starnet_job(folder, data, files=(), library="", instrument="", **adjustment):
    """The data file's path, with a project of the same name if any part of one is given."""
    if files or library or instrument or adjustment:
        keys = "".join(f"{key.strip('_'):31}{value}\n" for key, value in adjustment.items())
        listed = "".join(f"{line}\n" for line in files)
        (folder / "job.snproj").write_text(
            f"*STAR*NET 3\n#\n[Adjustment]\n{keys}[Listing]\nscale_factor 7\n[Instrument]\n{instrument}\n"
            f"[InstrumentLibrary]\n{library}\n[DataFileList]\n{listed}[Plot]\nplot_font_name\n"
        )
    (folder / "job.dat").write_text(data, encoding="utf-8")
    return folder / "job.dat"


SITE = {
    "PM 1": (320200.0, 5814000.0, 310.0),
    "B": (321100.0, 5814150.0, 345.0),
    "C": (320750.0, 5814900.0, 402.0),
    "D": (320050.0, 5814700.0, 298.0),
}


class Dna(Earth):
    """A job on MGA zone 55, with no geoid. Free stations start metres from the truth."""

    def __init__(self, truth=SITE, held=(), forms=("UTM", "LLH", "XYZ", "LLh")):
        super().__init__("EPSG:7855", truth)
        self.stations, self.lines = [], []
        for k, name in enumerate(truth):
            form, flags = forms[k % len(forms)], dict(held).get(name, "FFF")
            start = Earth("EPSG:7855", {name: self.truth[name] + (0.0 if "C" in flags else np.array([3.0, -4.0, 9.0]))})
            longitude, latitude = start.geographic(name)
            values = {"UTM": start.truth[name], "XYZ": start.position(name)}.get(form)
            texts = [f"{v:.5f}" for v in values] if values is not None else [packed(latitude), packed(longitude)]
            texts = [*texts, f"{start.truth[name][2]:.5f}"][:3]
            zone = "55" if form == "UTM" else ""
            self.stations.append(f"{name:20}{flags} {form}{''.join(f'{t:>20}' for t in texts)}{zone:>3} mark {k}")

    def line(self, code, *names, length=None, angle=None, sd=0.002, hi=None, ht=None):
        value = f"{length:14.5f}{'':14}" if angle is None else "{:14}{:>3} {:02d}{:8.5f}".format("", *dms_parts(angle))
        heights = "" if hi is None else f"{hi:7.3f}{ht:7.3f}"
        self.lines.append(f"{code:2}{''.join(f'{name:20}' for name in [*names, '', ''][:3])}{value}{sd:9.4f}{heights}")

    def gnss(self, code, members, covariance, form="XYZ", scalars=(1, 1, 1, 1), frame="GDA2020", epoch="01.01.2020"):
        """`members` are a station, a target or None, and three values."""
        for k, (station, target, values) in enumerate(members):
            heading = f"{code:2}{station:20}{target or (form if not k else ''):20}"
            if not k:
                heading += f"{'' if code[0] == 'G' else len(members):<20}{''.join(f'{s:10.2f}' for s in scalars)}"
                heading += f"{frame:>20}{epoch:>20}"
            self.lines.append(heading)
            strip = covariance[3 * k : 3 * k + 3]
            for axis, value in enumerate(values):
                text = value if isinstance(value, str) else f"{value:.6f}"
                self.lines.append(f"{text:>82}" + "".join(f"{c:20.13e}" for c in strip[axis, 3 * k : 3 * k + axis + 1]))
            for later in range(k + 1, len(members)):
                self.lines += [
                    " " * 82 + "".join(f"{c:20.13e}" for c in row[3 * later : 3 * later + 3]) for row in strip
                ]

    def seen_from(self, code, name, year):
        """A station's X, Y, Z in another frame."""
        return np.array(pyproj.Transformer.from_crs("EPSG:7842", code).transform(*self.position(name), year)[:3])

    def texts(self):
        heading = "!#=DNA 3.01 {}    13.12.2018       GDA2020    01.01.2020{:10}\n* simulated\n"
        return heading.format("STN", len(self.stations)) + "\n".join(self.stations), heading.format(
            "MSR", 1
        ) + "\n".join(self.lines)

    def write(self, folder):
        for suffix, text in zip(("STN", "msr"), self.texts()):
            (folder / f"job.{suffix}").write_bytes(text.replace("\n", "\r\n").encode())
        return folder / "job.msr"


def mixed_dna():
    """Every type that is adjusted, free of noise and of refraction."""
    job = Dna(held={"PM 1": "CCC"})
    a, b, c, d = SITE
    job.line("A", a, b, c, angle=(job.true_bearing(a, c) - job.true_bearing(a, b)) % 360, sd=2)
    job.line("B", a, b, angle=job.true_bearing(a, b) % 360, sd=2)
    job.line("K", c, d, angle=job.true_bearing(c, d) % 360, sd=2)
    for k, target in enumerate((a, b, c)):
        names = ("", "", target) if k else (d, target, "2")
        job.line("D", *names, angle=(job.true_bearing(d, target) - 100) % 360, sd=2)
    for code, (near, far) in zip("EMC", ((a, b), (b, c), (a, c))):
        job.line(code, near, far, length=job.geod.inv(*job.geographic(near), *job.geographic(far))[2])
    for code, (near, far) in zip("VZ", ((a, d), (c, b))):
        line, up = job.position(far, 0.2) - job.position(near, 1.5), job.position(near, 1e3) - job.position(near)
        zenith = np.degrees(np.arctan2(np.linalg.norm(np.cross(up, line)), up @ line))
        job.line("S", near, far, length=np.linalg.norm(line), hi=1.5, ht=0.2)
        job.line(code, near, far, angle=zenith if code == "V" else 90 - zenith, sd=3, hi=1.5, ht=0.2)
    job.line("L", a, b, length=35.0)
    job.line("H", c, length=402.0)
    job.line("R", d, length=298.0)
    job.line("S*", b, d, length=99.0)
    job.gnss("G", [(b, d, job.position(d) - job.position(b))], 1e-5 * (np.eye(3) + 0.3))
    return job
