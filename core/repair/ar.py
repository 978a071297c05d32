"""The count and the values that an autoregression of the neighbours finds most likely."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..recording import Floats
from .bezier import bezier
from .hole import Hole

ORDER = 16
RIDGE = 2.0


def ar(hole: Hole) -> Floats:
    before, after = hole.before_ms, hole.after_ms
    if len(before) < 12:
        return bezier(hole)
    order = min(ORDER, len(before) // 3)
    mean = np.r_[before, after].mean()
    rows = np.vstack([sliding_window_view(s - mean, order + 1) for s in (before, after) if len(s) > order])
    rows = np.vstack([rows, rows[:, ::-1]])
    x, y = rows[:, :-1], rows[:, -1]
    a = np.linalg.solve(x.T @ x + np.eye(order) * (RIDGE * y.var() + 1), x.T @ y)
    variance = np.mean((y - x @ a) ** 2) + 1
    after = after[:order]
    size = hole.counts[-1] + len(after)
    path = np.zeros((order + size, 2))
    path[:order, 0], path[order, 1] = before[-order:] - mean, 1
    for k in range(size):
        path[order + k] += a @ path[k : k + order]
    forecast, response = path[order:, 0] + mean, path[order:, 1]
    shocks = np.tril(response[np.subtract.outer(np.arange(size), np.arange(size))])
    found = []
    for n in hole.counts:
        seen = np.vstack([shocks[:n].sum(axis=0), shocks[n : n + len(after)]])
        miss = np.r_[hole.length_ms - forecast[:n].sum(), after - forecast[n : n + len(after)]]
        spread = seen @ seen.T
        pull = np.linalg.solve(spread, miss)
        cost = miss @ pull / variance + np.linalg.slogdet(spread)[1]
        found.append((cost, forecast[:n] + shocks[:n] @ (seen.T @ pull)))
    return min(found, key=lambda pair: pair[0])[1]
