"""A plain dense adjustment of plane directions and distances, with numerical derivatives: the solver's yardstick."""

import numpy as np


def dense_adjustment(field, fixed):
    """Places by name, their a priori covariance, residuals over deviations, each error's effect, and 1 - redundancy."""
    free = [name for name in field.truth if name not in fixed]
    stations = list(dict.fromkeys(row["station"] for row in field.rows if "direction_deg" in row))

    def misfits(x):
        places = {
            **{name: field.truth[name][:2] for name in fixed},
            **dict(zip(free, x[: 2 * len(free)].reshape(-1, 2))),
        }
        zeros, found = dict(zip(stations, x[2 * len(free) :])), []
        for row in field.rows:
            east, north = places[row["target"]] - places[row["station"]]
            if "direction_deg" in row:
                turn = np.degrees(np.arctan2(east, north)) - zeros[row["station"]] - row["direction_deg"]
                found.append(((turn + 180) % 360 - 180) * 3600 / row["sd_direction"])
            if "distance" in row:
                found.append((np.hypot(east, north) - row["distance"]) / row["sd_distance"])
        return np.array(found)

    x = np.concatenate([*(field.truth[name][:2] for name in free), [field.zeros[name, ""] for name in stations]])
    design = np.array([(misfits(x + step) - misfits(x - step)) / 0.02 for step in 0.01 * np.eye(len(x))]).T
    inverse = np.linalg.pinv(design, 1e-8)
    for _ in range(3):
        x = x - inverse @ misfits(x)
    size = 2 * len(free)
    return (
        dict(zip(free, x[:size].reshape(-1, 2))),
        (inverse @ inverse.T)[:size, :size],
        misfits(x),
        inverse[:size],
        np.diag(design @ inverse),
    )
