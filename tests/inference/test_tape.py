"""A recording gives NumPy's values and their derivatives, on a tape and over lanes."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import special

from gulfstock.inference.tape import special as compiled
from gulfstock.inference.tape.lanes import WIDTH, Factored, Rounds, Step, in_vectors
from gulfstock.inference.tape.program import STRETCHED, laid_out
from gulfstock.inference.tape.recording import Recording, log_gamma, log_rising, maximum, minimum
from gulfstock.inference.tape.replay import Tape

POINTS = np.random.default_rng(0).uniform(0.2, 2, (21, 3))


def elementary(x):
    """Every operation that lanes have, with shared terms, and outputs that are reused or constant."""
    shared = 2 * x[0] - x[1]
    mixed = np.exp(-x) @ [1, -2, 0.5] + np.sqrt(x).sum() - (shared + shared) / x[2] ** 3
    logs = np.log1p(x[0]) * np.expm1(x[1]) + x[0] ** x[1] + 2 ** x[2] - np.log(x[2]) ** 2
    return np.array(
        [mixed, logs + mixed, maximum(x[0], x[1]) - minimum(x[2], 1.0), x[1], 0 * x[0] + 4, -shared]
    )


def with_gamma(x):
    return np.append(elementary(x), log_gamma(x[:1]) + log_rising(x, np.array([0, 3, 40])))


def differences(function, x):
    return np.array([(function(x + h) - function(x - h)) / 2e-6 for h in 1e-6 * np.eye(len(x))])


def stepped(recording, step, rows):
    """The rows (row, lane) after a step."""
    unused = recording.inputs(1)
    work = in_vectors(np.vstack([rows, rows[:1]]))
    Rounds(recording, [step], unused, unused)(work, np.zeros((len(work), 1, 1, WIDTH)))
    return np.hstack(work)[:-1, : rows.shape[1]]


def test_a_tape_has_numpys_values_and_their_gradient():
    recording, weights = Recording(), np.arange(1.0, 10)
    tape = Tape(recording, with_gamma(recording.inputs(3)))
    for x in POINTS:
        np.testing.assert_allclose(tape(x), with_gamma(x), rtol=1e-10)
        np.testing.assert_allclose(tape.gradient(weights), differences(with_gamma, x) @ weights, rtol=1e-6)


def by_age(x):
    """Each step that can be a stretch, with shared operands on either side, and sums with and without one."""
    rate, numbers, crowding = x[:11], x[11:22], x[22]
    hazard = crowding * rate + numbers.sum()
    left = numbers * np.exp(-hazard / 20)
    lived = (numbers - left) / hazard + (crowding + rate) * crowding
    chained = np.cumprod(rate)
    overlapping = lived[1:] * lived[:-1] - lived[:-1] / lived[1:]
    sums = [lived @ np.arange(11) + crowding, x[::2].sum(), (lived * lived).sum(), (crowding - rate) @ rate]
    return np.concatenate([lived, chained, overlapping, crowding / left, -hazard, np.exp(rate), sums])


def test_steps_at_every_age_run_as_stretches_with_the_same_results():
    recording, rng = Recording(), np.random.default_rng(1)
    tape = Tape(recording, outputs := by_age(recording.inputs(23)))
    program = laid_out(recording, list(outputs))[0]
    assert {kind for kind, *_, stretch in program.runs if stretch} == STRETCHED
    assert program.side_by_side.any()
    for x, weights in zip(rng.uniform(0.5, 1.5, (3, 23)), rng.normal(size=(3, len(outputs))), strict=True):
        np.testing.assert_allclose(tape(x), by_age(x), rtol=1e-12)
        np.testing.assert_allclose(tape.gradient(weights), differences(by_age, x) @ weights, rtol=1e-5)


def test_the_exponential_of_a_tape():
    edges = [0, 1e-300, 709.7, 709.9, -720, -745, -746, 1e300, -1e300, np.inf, -np.inf, np.nan]
    x = np.append(np.random.default_rng(0).normal(0, [[1e-3], [1], [200]], (3, 500)), edges)
    compiled.exponentiate(found := x.copy(), np.uint64(0), np.uint64(len(x)))
    with np.errstate(over="ignore"):
        np.testing.assert_allclose(found, np.exp(x), rtol=5e-16, atol=1e-323)


@pytest.mark.parametrize("kind", [Recording, Factored])
def test_lanes_have_numpys_values_and_slopes(kind):
    recording = kind()
    x, values, slopes = recording.inputs(3), recording.inputs(6), recording.inputs(6)
    results = elementary(x)
    step = Step([(values, results), (slopes, [recording.slope(one, x[1]) for one in results])])
    rows = np.vstack([POINTS.T, np.zeros((12, len(POINTS)))])
    expected = [np.append(elementary(x), differences(elementary, x)[1]) for x in POINTS]
    np.testing.assert_allclose(stepped(recording, step, rows)[3:].T, expected, atol=1e-6)
    with pytest.raises(ValueError, match="a row for each input"):
        stepped(recording, step, rows[:4])


def test_a_step_is_repeated_until_every_lane_has_settled():
    recording = Recording()
    root, square = recording.inputs(2, 1)
    better, squares = (root + square / root) / 2, 10.0 ** np.arange(20)
    step = Step([(root, better)], (better / root - 1)[0] ** 2 - 1e-20)
    np.testing.assert_allclose(stepped(recording, step, np.array([np.ones(20), squares]))[0] ** 2, squares)


def test_each_round_and_step_sees_what_those_before_it_changed():
    """The same survival stands in all three steps, and the second is not needed in the first vectors."""
    recording, rng = Factored(), np.random.default_rng(0)
    natural, hunt, seals, wanted = recording.inputs(4, 1)
    left = seals * np.exp(-(natural + hunt))
    steps = [
        Step([(seals, left)]),
        Step([(hunt, hunt + wanted * left)], needed=wanted[0]),
        Step([(seals, left + 1)]),
    ]
    start, yearly = rng.uniform(size=(4, 3 * WIDTH + 1)), rng.uniform(size=(5, 1, 3 * WIDTH + 1))
    start[3, : 2 * WIDTH] = 0
    rounds = Rounds(recording, steps, natural, np.append(seals, hunt))
    kept = rounds(in_vectors(start), in_vectors(yearly).swapaxes(0, 1).copy())
    _, hunt, seals, wanted = start
    for year, (natural,) in enumerate(yearly):
        seals = seals * np.exp(-natural - hunt)
        hunt = hunt + wanted * seals * np.exp(-natural - hunt)
        seals = seals * np.exp(-natural - hunt) + 1
        np.testing.assert_allclose(kept[:, year, : len(seals)], [seals, hunt], rtol=1e-7)


def test_the_exponential_of_the_lanes():
    recording = Recording()
    x, rows = recording.inputs(1), np.random.default_rng(0).uniform(-200, 200, (1, 500))
    np.testing.assert_allclose(stepped(recording, Step([(x, np.exp(x))]), rows), np.exp(rows), rtol=1e-8)


def test_a_branch_on_an_input_is_refused():
    with pytest.raises(TypeError, match="use `maximum`"):
        np.maximum(Recording().inputs(2), 0)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.floats(1e-8, 1e5), st.integers(0, 40) | st.integers(0, 500_000))
def test_log_rising_agrees_with_scipy(a, count):
    value, slope = compiled.log_rising(a, float(count))
    assert value == pytest.approx(special.gammaln(a + count) - special.gammaln(a), rel=1e-10, abs=1e-9)
    assert slope == pytest.approx(special.digamma(a + count) - special.digamma(a), rel=1e-9, abs=1e-10)
