"""Units of length, in metres."""

from __future__ import annotations

FOOT, US_FOOT = 0.3048, 1200 / 3937
