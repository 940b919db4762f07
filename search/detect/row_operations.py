"""Operations on rows of 64 values, for use inside numba kernels.

They are written as LLVM vector instructions, so the hot loops never depend on the compiler's
guess that two arrays do not overlap. LLVM splits them to fit whatever registers the processor has.
Every array is C-contiguous with shape (rows, ROW_WIDTH), and rows are not bounds-checked. A `row`
is 64 float32 values that stay in registers.
"""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

ROW_WIDTH = 64
_intrinsic: Callable[[Any], Callable[..., Any]] = intrinsic  # callers do not pass the typer
_FLOATS = ir.VectorType(ir.FloatType(), ROW_WIDTH)
_SHORTS = ir.VectorType(ir.IntType(16), ROW_WIDTH)
_VECTORS = {types.float32: _FLOATS, types.uint16: _SHORTS}


class _RowType(types.Type):
    def __init__(self) -> None:
        super().__init__("Row")


@register_model(_RowType)
class _RowModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _FLOATS)


_ROW = _RowType()


def _pointer(context: Any, builder: Any, signature: Any, arguments: Any, k: int) -> Any:
    """To the row that arguments k and k + 1 name."""
    array = signature.args[k]
    data = context.make_array(array)(context, builder, arguments[k]).data
    row = context.cast(builder, arguments[k + 1], signature.args[k + 1], types.intp)
    first = builder.gep(data, [builder.mul(row, ir.Constant(row.type, ROW_WIDTH))])
    return builder.bitcast(first, _VECTORS[array.dtype].as_pointer())


def _are_rows(*arrays: Any) -> bool:
    return all(a.dtype in _VECTORS and a.ndim == 2 and a.layout == "C" for a in arrays)


@_intrinsic
def row_at(typer: Any, source: Any, i: Any) -> Any:
    """``source[i]``, of float32 or uint16."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        row = builder.load(_pointer(context, builder, signature, arguments, 0), align=2)
        return builder.uitofp(row, _FLOATS) if row.type == _SHORTS else row

    return (_ROW(source, i), generate) if _are_rows(source) else None


@_intrinsic
def put_row(typer: Any, target: Any, i: Any, row: Any) -> Any:
    """``target[i] = row``."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        into = _pointer(context, builder, signature, arguments, 0)
        builder.store(arguments[2], into, align=4)
        return context.get_dummy_value()

    is_valid = _are_rows(target) and target.dtype == types.float32
    return (types.void(target, i, _ROW), generate) if is_valid else None


@_intrinsic
def clear_row(typer: Any, target: Any, i: Any) -> Any:
    """``target[i] = 0``."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        into = _pointer(context, builder, signature, arguments, 0)
        builder.store(ir.Constant(_VECTORS[target.dtype], None), into, align=2)
        return context.get_dummy_value()

    return (types.void(target, i), generate) if _are_rows(target) else None


@_intrinsic
def plus(typer: Any, first: Any, second: Any) -> Any:
    return _ROW(_ROW, _ROW), lambda context, builder, signature, rows: builder.fadd(*rows)


@_intrinsic
def minus(typer: Any, first: Any, second: Any) -> Any:
    return _ROW(_ROW, _ROW), lambda context, builder, signature, rows: builder.fsub(*rows)


@_intrinsic
def scaled(typer: Any, row: Any, factors: Any) -> Any:
    return _ROW(_ROW, _ROW), lambda context, builder, signature, rows: builder.fmul(*rows)


@_intrinsic
def rise_exceeds(typer: Any, end: Any, start: Any, limit: Any) -> Any:
    """``any(end - start > limit)``."""

    def generate(context: Any, builder: Any, signature: Any, rows: Any) -> Any:
        above = builder.fcmp_ordered(">", builder.fsub(rows[0], rows[1]), rows[2])
        bits = builder.bitcast(above, ir.IntType(ROW_WIDTH))
        return builder.icmp_unsigned("!=", bits, ir.Constant(bits.type, 0))

    return types.boolean(_ROW, _ROW, _ROW), generate


@_intrinsic
def add_row(typer: Any, target: Any, i: Any, source: Any, j: Any) -> Any:
    """``target[i] += source[j]``, both of one type. A uint16 stops at its largest value."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        into, extra = (_pointer(context, builder, signature, arguments, k) for k in (0, 2))
        terms = [builder.load(pointer, align=2) for pointer in (into, extra)]
        if terms[0].type == _FLOATS:
            total = builder.fadd(*terms)
        else:
            kind = ir.FunctionType(_SHORTS, [_SHORTS, _SHORTS])
            name = f"llvm.uadd.sat.v{ROW_WIDTH}i16"
            total = builder.call(cgutils.get_or_insert_function(builder.module, kind, name), terms)
        builder.store(total, into, align=2)
        return context.get_dummy_value()

    is_valid = _are_rows(target, source) and target.dtype == source.dtype
    return (types.void(target, i, source, j), generate) if is_valid else None
