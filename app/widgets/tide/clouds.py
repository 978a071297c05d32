"""A bank of cloud that thins as the sky clears. It is made once; only its colours are looked up anew."""

from functools import cache

import numpy as np
from PySide6.QtGui import QImage

from .view import View, smoothstep

ROWS, COLUMNS = 360, 1536
THICKNESSES, LIGHTS = 160, 40  # steps in the table of colours
SEED = 11  # chosen by eye


def _noise(random: np.random.Generator, roughness: float) -> np.ndarray:
    """Fractal noise of unit spread, which joins up at its edges."""
    down, across = np.fft.fftfreq(512)[:, None], np.fft.rfftfreq(COLUMNS)
    strength = (down**2 + (1.5 * across) ** 2 + 0.007**2) ** (-roughness / 2)
    strength[0, 0] = 0
    field = np.fft.irfft2(strength * np.exp(2j * np.pi * random.random(strength.shape)))
    return field / field.std()


@cache
def _bank() -> np.ndarray:
    """For each pixel, its place in the table: how thick the cloud is there, and how much sun it catches."""
    random = np.random.default_rng(SEED)
    low = np.linspace(0, 1, ROWS)[:, None]
    far = 330 * (1 / (1.45 - low[:, 0]) - 1 / 1.45) + 260 * low[:, 0]  # flattens them towards the horizon
    row, share = far.astype(int), (far % 1)[:, None]
    field = _noise(random, 1.85)
    field = (1 - share) * field[row % 512] + share * field[(row + 1) % 512]
    # The sun is low, so cloud is lit where there is less of it underneath.
    underside = sum(field - np.roll(field, (-reach, -reach), (0, 1)) for reach in (2, 5, 9)) / 3
    light = np.clip(0.08 + 0.62 * low + (0.16 + 0.25 * low) * underside - 0.07 * field, 0, 1)
    thickness = np.clip(0.5 + field / 6 - 0.3 * smoothstep(0.62, 1, low), 0, 1)
    places = np.rint(thickness * (THICKNESSES - 1)) * LIGHTS + np.rint(light * (LIGHTS - 1))
    return places.astype(np.uint16)


def cloud_rows(view: View, first: int, last: int) -> QImage:
    thickness, light = np.linspace(0, 1, THICKNESSES)[:, None], np.linspace(0, 1, LIGHTS)[:, None]
    edge = -0.02 + 0.6 * view.clearness**0.8
    opacity = (0.96 - 0.2 * view.clearness) * smoothstep(edge, edge + 0.3, thickness)
    shade, lit = (np.array(view.colour(name).getRgb()) for name in ("cloud", "cloud_lit"))
    channels = (opacity[:, :, None] * (shade + (lit - shade) * light) + 0.5).astype(np.uint32)
    table = (channels << np.array([16, 8, 0, 24], np.uint32)).sum(axis=2, dtype=np.uint32)
    pixels = table.take(_bank()[first:last])
    return QImage(pixels.data, COLUMNS, len(pixels), QImage.Format.Format_ARGB32_Premultiplied).copy()
