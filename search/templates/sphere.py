"""Unit vectors on the sphere."""

import numpy as np


def fibonacci_sphere(n: int) -> np.ndarray:
    """``n`` nearly evenly spaced unit vectors, shape (n, 3), each standing for an equal area."""
    index = np.arange(n)
    z = 1 - (2 * index + 1) / n
    azimuth = np.pi * (3 - np.sqrt(5)) * index
    radius = np.sqrt(1 - z**2)
    return np.stack([radius * np.cos(azimuth), radius * np.sin(azimuth), z], axis=-1)


def draw_directions(rng: np.random.Generator, n: int) -> np.ndarray:
    """``n`` isotropic unit vectors, shape (n, 3)."""
    vectors = rng.normal(size=(n, 3))
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def angle_between(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Degrees between unit vectors (..., 3), which broadcast."""
    return np.degrees(2 * np.arcsin(np.minimum(np.linalg.norm(a - b, axis=-1) / 2, 1)))


def frame_about(axis: np.ndarray) -> np.ndarray:
    """Rows x, y, z of a right-handed frame whose z is the unit vector ``axis``."""
    x = np.cross(np.eye(3)[np.argmin(np.abs(axis))], axis)
    x /= np.linalg.norm(x)
    return np.array([x, np.cross(axis, x), axis])
