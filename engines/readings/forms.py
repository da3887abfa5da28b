"""Readings that a field book gives in one form, and the engines need in another."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..common.angles import ARCSECOND, whole_circle
from ..common.arrays import Bools, mask_of, numbered
from ..common.text import Text, listed
from ..survey.kinds import BEARINGS, PLUMB, Kind
from ..survey.survey import Observations, Survey

VERTICAL = 0.5 * ARCSECOND


def in_working_form(survey: Survey) -> Survey:
    """What every reader of a field book hands on."""
    return _with_plumb_lines(_azimuths_towards_marks(survey))


def vertical(observations: Observations) -> Bools:
    """Zenith angles that point straight up or down."""
    return observations.of(Kind.ZENITH) & (np.abs(np.sin(observations.value)) < VERTICAL)


def on_plumb_lines(observations: Observations) -> Bools:
    """The observations between the two ends of a plumb line."""
    plumb = observations.use & observations.of(*PLUMB)
    return _on_lines_of(observations, plumb) if plumb.any() else plumb


def _on_lines_of(observations: Observations, chosen: Bools) -> Bools:
    ends = observations.station, observations.target
    line = numbered(np.minimum(*ends), np.maximum(*ends))
    return np.isin(line, line[chosen])


def _with_plumb_lines(survey: Survey) -> Survey:
    """A vertical sight also says that its ends have one position. Its circle reading means nothing.

    A zenith angle of 0 beside a bearing or a horizontal distance is more likely a blank, and stays as it is.
    """
    observations = survey.observations
    plumbed = observations.use & vertical(observations)
    if not plumbed.any():
        return survey
    bearing = observations.use & observations.of(*BEARINGS)
    plumbed &= ~_on_lines_of(observations, observations.use & observations.of(Kind.DISTANCE))
    plumbed &= (np.cos(observations.value) < 0) | ~_on_lines_of(observations, bearing)
    if not plumbed.any():
        return survey
    sights, none = observations.take(plumbed), np.zeros(int(plumbed.sum()))
    offsets = [
        dataclasses.replace(sights, kind=np.full(len(none), int(kind)), value=none, sd=none + np.nan, face_two=none > 0)
        for kind in PLUMB
    ]
    idle = bearing & _on_lines_of(observations, plumbed)
    notes = [Text("Rows {rows} are plumb lines, whose ends have one position.", rows=listed(sights.row.tolist()))]
    if idle.any():
        rows = listed(observations.row[idle].tolist())
        notes.append(Text("A plumb line has no bearing, so those in rows {rows} were not used.", rows=rows))
    observations = dataclasses.replace(observations, use=observations.use & ~idle)
    return dataclasses.replace(survey, observations=Observations.join([observations, *offsets])).noting(*notes)


def _azimuths_towards_marks(survey: Survey) -> Survey:
    """A bearing written from a mark that was never occupied is the back bearing of the one to it."""
    observations, count = survey.observations, len(survey.points)
    azimuth = observations.kind == Kind.AZIMUTH
    if not azimuth.any():
        return survey
    others = observations.take(observations.use & ~azimuth)
    turned = others.of(*BEARINGS)
    mark = np.isnan(survey.points.coordinates[:, :2]).all(axis=1)
    mark &= mask_of(count, others.target[turned], others.backsight[turned])
    mark &= ~mask_of(count, others.station, others.target[~turned & ~others.of(Kind.ZENITH)])
    back = azimuth & mark[observations.station] & ~mark[observations.target]
    return survey.with_observations(
        station=np.where(back, observations.target, observations.station),
        target=np.where(back, observations.station, observations.target),
        value=np.where(back, whole_circle(observations.value + np.pi), observations.value),
    )
