"""Errors of centring, and of the instrument's and target's heights, as unknowns with a known deviation.

An instrument that stands 1 mm off its mark does so for every sight, face and round of that occupation, and so does a
target for every repeat of its sight. Taken for the noise of single readings, these errors would average out, and the
ellipses would be too small. So each occupation has an offset along each axis that its sights feel, and each repeated
quantity one for its target. All are observed to be 0 ± c. That is the same as giving the readings their full
covariance, but keeps the weight matrix diagonal. A target that is sighted once needs no unknown: its error is that
reading's own. Nor does an occupation whose sights are all read once, and are so long that centring is a small part of
each one's error: they are then correlated by less than a sixth, which is ignored.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats, first_of_each, group_means
from ..readings.repeats import occupations, quantities
from ..survey.declaration import STATION
from ..survey.instrument import Instrument
from ..survey.kinds import CENTRED
from ..survey.survey import Observations

REPEATS = 3
"""The column of `numbers` that is for the target, after the station's three axes."""


SMALL_PART = 0.5
"""Of a reading's own deviation."""


class CentringErrors:
    """`numbers` (observations, 4) are the errors that each observation feels, or −1.

    The errors are numbered with the stations' first. Each has its `station`, and its deviation `sd` (m).
    An observation that states its own deviation is taken as stated, and feels none. `shared` marks those that feel
    their station's, and `repeated` those that feel their target's.
    """

    def __init__(self, observations: Observations, instrument: Instrument, sight: Floats, back: Floats) -> None:
        """`sight` and `back` are each observation's lengths (m) to its target and its backsight."""
        sd = instrument.centring_metres(observations)
        modelled = observations.of(*CENTRED) & (sd > 0)
        self.numbers = np.full((len(observations), REPEATS + 1), -1)
        self.count = self.of_stations = 0
        if modelled.any():
            occupation = occupations(observations)
            quantity = quantities(observations, occupation).number
            repeated = modelled & (np.bincount(quantity, modelled & observations.use) > 1)[quantity]
            large = instrument.centring(observations, sight, back).station > SMALL_PART * instrument.of_reading(
                observations, sight
            )
            shared = modelled & np.isin(occupation, occupation[repeated | (large & observations.use)])
            for axis in range(3):
                feeling = [kind for kind in CENTRED if (STATION, axis) in kind.declared.slots]
                self._add(axis, shared & observations.of(*feeling), occupation)
            self.of_stations = self.count
            self._add(REPEATS, repeated, quantity)
        self._reading, column = np.nonzero(self.numbers >= 0)
        self._error = self.numbers[self._reading, column]
        self.first = self._reading[first_of_each(self._error)[0]]
        self.station, self.sd = observations.station[self.first], sd[self.first]
        self.shared, self.repeated = self.numbers[:, 0] >= 0, self.numbers[:, REPEATS] >= 0

    def _add(self, column: int, which: np.ndarray, label: np.ndarray) -> None:
        first, number = first_of_each(label[which])
        self.numbers[which, column] = self.count + number
        self.count += len(first)

    def weights(self, inflation: Floats | float) -> Floats:
        """1 / c² for each error (m⁻²). Re-weighting scales c as it does the deviations of the readings that feel it."""
        factors = np.broadcast_to(inflation, len(self.numbers))[self._reading]
        return (self.sd * group_means(self._error, factors, self.count)) ** -2
