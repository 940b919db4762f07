"""Compiled loops behind ``likelihood.py``, which explains them.

Templates lie along the last axis, so the loops vectorise across them and skip empty channels.
"""

from typing import Any

import numpy as np
from numba import njit, types
from numba.extending import intrinsic

from shortlist.search.compiled import kernel

F = np.float32
BLOCK_WIDTH = 64
_MOST_STEPS = 30
_FAST = {"contract", "arcp", "nsz", "nnan", "ninf"}  # not "reassoc": the deviance must stay small
_compiled = kernel(fastmath=_FAST, error_model="numpy")


def _bitcast(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.bitcast(arguments[0], context.get_value_type(signature.return_type))


@intrinsic
def _to_bits(_context: Any, _value: Any) -> Any:
    return types.int32(types.float32), _bitcast


@intrinsic
def _from_bits(_context: Any, _bits: Any) -> Any:
    return types.float32(types.int32), _bitcast


@njit(inline="always")
def _log(x: np.float32) -> np.float32:
    """ln x to float32 precision. Unlike the C library's, it vectorises."""
    bits: Any = _to_bits(x)  # type: ignore[call-arg]
    exponent = np.int32(np.int32(bits - 0x3F3504F3) >> 23)  # leaves a mantissa in [0.707, 1.414)
    mantissa = _from_bits(np.int32(bits - (exponent << 23)))  # type: ignore[call-arg]
    s = (mantissa - F(1)) / (mantissa + F(1))
    q = s * s
    series = F(2) + q * (F(2 / 3) + q * (F(2 / 5) + q * (F(2 / 7) + q * F(2 / 9))))
    return s * series + F(exponent) * F(0.6931471805599453)


@_compiled
def _fit_block(block: np.ndarray, data: np.ndarray, work: np.ndarray, out: np.ndarray) -> None:
    """Fit the templates ``block`` (channels, width); ``out`` is (3, width).

    ``work`` (6, width) is scratch space whose first row holds the amplitudes to start from.
    """
    counts, background, livetime = data[0], data[1], data[2]
    channels, width = block.shape
    work[1:] = 0
    amplitude, total, empty, slope, curvature = work[0], work[1], work[2], work[3], work[4]
    deviance = work[5]
    for n in range(channels):
        live, row = livetime[n], block[n]
        if counts[n] > 0:
            for k in range(width):
                total[k] += live * row[k]
        elif live > 0:
            for k in range(width):
                empty[k] += live * row[k]
    for k in range(width):
        total[k] += empty[k] + F(1e-20)

    for _ in range(_MOST_STEPS):
        for k in range(width):
            slope[k] = 0
            curvature[k] = 1e-30
        for n in range(channels):
            d, row = counts[n], block[n]
            if d > 0:
                rate = background[n] / livetime[n]
                for k in range(width):
                    x = row[k] / (rate + amplitude[k] * row[k])
                    slope[k] += d * x
                    curvature[k] += d * x * x
        unsettled = 0
        for k in range(width):
            step = (slope[k] - total[k]) / curvature[k] * (slope[k] / total[k])
            step = max(step, -amplitude[k])
            amplitude[k] += step
            unsettled += step * step * curvature[k] > F(0.1)
        if unsettled == 0:
            break

    for n in range(channels):
        d, row = counts[n], block[n]
        if d > 0:
            b, live = background[n] / d, livetime[n] / d
            for k in range(width):
                ratio = b + live * amplitude[k] * row[k]
                deviance[k] += d * (_log(ratio) - (ratio - F(1)))
    for k in range(width):
        root = np.sqrt(curvature[k])
        out[0, k] = deviance[k] - amplitude[k] * empty[k]
        out[1, k] = amplitude[k]
        # The area under the likelihood at amplitudes >= 0, over its height.
        half = F(1.2533141)
        if amplitude[k] > 0:
            out[2, k] = (half + min(amplitude[k] * root, half)) / root
        else:
            out[2, k] = F(1) / (root / half + max(total[k] - slope[k], F(0)))


@_compiled
def fit_blocks(blocks: np.ndarray, data: np.ndarray) -> np.ndarray:
    """``blocks`` (points, channels, spectra) -> (3, points, spectra)."""
    points, _, spectra = blocks.shape
    out = np.empty((3, points, spectra), dtype=F)
    work = np.empty((6, spectra), dtype=F)
    for p in range(points):
        work[0] = 0
        _fit_block(blocks[p], data, work, out[:, p])
    return out


@_compiled
def fit_between(
    table: np.ndarray, corners: np.ndarray, weights: np.ndarray, order: np.ndarray, data: np.ndarray
) -> np.ndarray:
    """``table`` (vertices, channels, spectra), interpolated to points -> (3, points, spectra)."""
    _, channels, spectra = table.shape
    out = np.empty((3, len(corners), spectra), dtype=F)
    block = np.empty((channels, spectra), dtype=F)
    flat = block.reshape(-1)
    rows = table.reshape(len(table), -1)
    work = np.zeros((6, spectra), dtype=F)
    # Each point starts from the amplitudes of the last, which the ``order`` makes a neighbour.
    for p in order:
        a, b, c = rows[corners[p, 0]], rows[corners[p, 1]], rows[corners[p, 2]]
        u, v, w = weights[p, 0], weights[p, 1], weights[p, 2]
        for i in range(len(flat)):
            flat[i] = u * a[i] + v * b[i] + w * c[i]
        _fit_block(block, data, work, out[:, p])
    return out


@_compiled
def fold_pairs(
    matrices: np.ndarray,
    corners: np.ndarray,
    weights: np.ndarray,
    order: np.ndarray,
    mix: np.ndarray,
) -> np.ndarray:
    """``matrices`` (vertices, basis, channels) on the coefficients ``mix`` (pairs, basis).

    The size of the basis must be a multiple of four. Returns (pairs, channels).
    """
    _, basis, channels = matrices.shape
    out = np.zeros((len(corners), channels), dtype=F)
    # In the ``order`` of the corners' vertices, each matrix is fetched from memory once.
    for index in order:
        pair, corner = index // 3, index % 3
        matrix, row = matrices[corners[pair, corner]], out[pair]
        weight = weights[pair, corner]
        for e in range(0, basis, 4):
            p, q = weight * mix[pair, e], weight * mix[pair, e + 1]
            r, s = weight * mix[pair, e + 2], weight * mix[pair, e + 3]
            a, b, c, d = matrix[e], matrix[e + 1], matrix[e + 2], matrix[e + 3]
            for n in range(channels):
                row[n] += p * a[n] + q * b[n] + r * c[n] + s * d[n]
    return out
