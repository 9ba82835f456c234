"""Random streams that depend on the seed and a name, and on nothing else."""

import hashlib

import numpy as np


def stream(seed: int, *names: object) -> np.random.Generator:
    """The generator for ``names``: the same whatever else ran, in whatever order, on however many cores."""
    key = hashlib.sha256("\0".join(map(str, names)).encode()).digest()
    words = np.frombuffer(key, dtype="<u4").tolist()
    return np.random.Generator(np.random.PCG64(np.random.SeedSequence(seed, spawn_key=words)))
