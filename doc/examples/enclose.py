#!/usr/bin/env python3
"""Encloses the discrepancy of a tetrahedron with libddprove, and writes the certificate.

    python3 enclose.py tetrahedron.cert [PATH/TO/libddprove.so] && ddcheck tetrahedron.cert
"""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from ctypes import CDLL, POINTER, Structure, byref, create_string_buffer, get_errno, sizeof
from ctypes import c_char_p, c_double, c_int, c_size_t, c_uint, c_void_p

DD_OK = 0
DD_UNDECIDED = 2
ERROR_SIZE = 1024


class Options(Structure):
    """dd_options."""

    _fields_ = [
        ("size", c_size_t),
        ("method", c_int),
        ("bound", c_char_p),
        ("tolerance", c_double),
        ("region", c_char_p),
        ("shard", c_uint),
        ("shard_count", c_uint),
        ("time_limit", c_double),
        ("threads", c_uint),
        ("cover_cap_calls", c_uint),
        ("progress", c_void_p),
        ("progress_context", c_void_p),
    ]


class Summary(Structure):
    """The first fields of dd_summary, which the library allocates."""

    _fields_ = [
        ("verdict", c_int),
        ("claim", c_char_p),
        ("reason", c_char_p),
        ("lower", c_double),
        ("upper", c_double),
    ]


def enclose(
    library: CDLL, points: Sequence[Sequence[float]], tolerance: float, path: str
) -> tuple[float, float]:
    """Returns the bounds on Dis, and writes their certificate to `path`."""
    libc = CDLL(None, use_errno=True)
    libc.fopen.restype = c_void_p
    library.dd_result_summary.restype = POINTER(Summary)
    error = create_string_buffer(ERROR_SIZE)

    def check(status: int) -> None:
        if status != DD_OK:
            raise RuntimeError(error.value.decode(errors="replace"))

    numbers = [number for x, y, z in points for number in (x, y, z)]
    xyz = (c_double * len(numbers))(*numbers)
    options = Options(size=sizeof(Options), tolerance=tolerance)
    point_set, result = c_void_p(), c_void_p()
    with ExitStack() as cleanup:
        check(library.dd_set_from_vectors(xyz, c_size_t(len(points)), byref(point_set), error))
        cleanup.callback(library.dd_set_free, point_set)
        check(library.dd_prove(point_set, byref(options), byref(result), error))
        cleanup.callback(library.dd_result_free, result)

        file = c_void_p(libc.fopen(os.fsencode(path), b"w"))
        if not file:
            raise OSError(get_errno(), os.strerror(get_errno()), path)
        cleanup.callback(libc.fclose, file)
        check(library.dd_result_write(result, None, file, error))

        summary = library.dd_result_summary(result).contents
        if summary.verdict == DD_UNDECIDED:
            raise RuntimeError(summary.reason.decode())
        bounds = (summary.lower, summary.upper)
    return bounds


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    library = CDLL(sys.argv[2] if len(sys.argv) == 3 else "libddprove.so.1")
    tetrahedron = [(1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)]
    lower, upper = enclose(library, tetrahedron, 1e-9, sys.argv[1])
    print(f"{lower} <= Dis <= {upper}")


if __name__ == "__main__":
    main()
