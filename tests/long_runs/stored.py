"""A second reader and writer of checkpoints, after docs/checkpoint-format.md."""

import io
import zlib

FIRST_LINE = b"nfold checkpoint 1\n"

# A list holds one shape, a set one that is optional, and a tuple a record's names and shapes.
PART = (("bound", int), ("order", int), ("depth", int), ("restrictions", bytes))
TREE = (("frame", bytes), ("parts", [PART]))
FOREST = (("cutoff", int), ("first_bound", int), ("trees", [TREE]))
BEST = (("value", int), ("solution", bytes))
SEARCH = (
    ("key", bytes),
    ("cutoff", int),
    ("bound", int),
    ("best", {BEST}),
    ("forests", [FOREST]),
)
FILE = (
    ("program", bytes),
    ("input", bytes),
    ("question", bytes),
    ("runs", int),
    ("searches", [SEARCH]),
)


def _read(stream, shape):
    if isinstance(shape, tuple):
        return {name: _read(stream, member) for name, member in shape}
    bits = shift = 0
    while True:
        [byte] = stream.read(1)
        bits, shift = bits | (byte & 127) << shift, shift + 7
        if byte < 128:
            break
    number = ~(bits >> 1) if bits & 1 else bits >> 1
    if shape is int:
        return number
    if shape is bytes:
        return stream.read(number)
    [item] = shape
    return [_read(stream, item) for _ in range(number)]


def _pack(value):
    if isinstance(value, dict):
        return b"".join(map(_pack, value.values()))
    if isinstance(value, bytes):
        return _pack(len(value)) + value
    if isinstance(value, list):
        return _pack(len(value)) + b"".join(map(_pack, value))
    bits, packed = 2 * value if value >= 0 else 2 * ~value + 1, b""
    while bits >= 128:
        bits, packed = bits >> 7, packed + bytes([bits & 127 | 128])
    return packed + bytes([bits])


def encode(checkpoint):
    body = FIRST_LINE + _pack(checkpoint)
    return body + zlib.crc32(body).to_bytes(4, "little")


def decode(data):
    checkpoint = _read(io.BytesIO(data[len(FIRST_LINE) :]), FILE)
    assert encode(checkpoint) == data
    return checkpoint


def open_parts(checkpoint):
    forests = [
        forest for search in checkpoint["searches"] for forest in search["forests"]
    ]
    return [
        part for forest in forests for tree in forest["trees"] for part in tree["parts"]
    ]
