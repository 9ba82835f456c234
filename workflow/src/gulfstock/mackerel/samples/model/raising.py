"""One year's samples as arrays by stratum, length and age, and the catch that they give."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from gulfstock.mackerel.samples.model import keys
from gulfstock.mackerel.samples.model.strata import STRATUM, circles, lenders, record
from gulfstock.mackerel.samples.settings import CatchSettings


def _tally(
    shape: tuple[int, ...], places: tuple[np.ndarray, ...], weights: np.ndarray | float = 1
) -> np.ndarray:
    counts = np.zeros(shape)
    np.add.at(counts, places, weights)
    return counts


class YearOfSamples:
    """The samples of a year, lent to its strata with landings.

    The age axis starts with the fish that are younger than ``ages`` and ends with the plus group.
    """

    def __init__(
        self,
        landings: pd.DataFrame,
        measured: pd.DataFrame,
        fish: pd.DataFrame,
        relations: Mapping[int, keys.LengthWeight],
        ages: Sequence[int],
        settings: CatchSettings,
    ) -> None:
        self.tonnes, self.quarters = landings["landings_t"].to_numpy(), landings["quarter"].to_numpy()
        self.relations, self.width = relations, settings.length_class_mm
        self.fish = fish = fish.dropna(subset="age")
        # The strata with landings come first, then those that only have samples to lend.
        strata = pd.concat([table[STRATUM] for table in (landings, measured, fish)]).drop_duplicates()
        index = pd.MultiIndex.from_frame(strata)
        of_lengths, of_fish = (
            index.get_indexer(pd.MultiIndex.from_frame(t[STRATUM])) for t in (measured, fish)
        )
        classes = [self._centre(table["length_mm"].to_numpy()) for table in (measured, fish)]
        self.lengths = np.unique(np.concatenate(classes))
        at_length, fish_length = (np.searchsorted(self.lengths, centres) for centres in classes)

        sample = measured.groupby([*STRATUM, "sample"]).ngroup().to_numpy()
        _, first = np.unique(sample, return_index=True)
        counts = _tally((len(first), len(self.lengths)), (sample, at_length), measured["count"].to_numpy())
        self.samples = {stratum: counts[of_lengths[first] == stratum] for stratum in np.unique(of_lengths)}
        self.measured = _tally((len(strata), len(self.lengths)), (of_lengths[first],), counts)
        age = np.clip(fish["age"].to_numpy(int) - ages[0] + 1, 0, len(ages))
        self.places = (of_fish, fish_length, age)
        self.aged = _tally((*self.measured.shape, len(ages) + 1), self.places)

        circle, self.lent, self.record = circles(strata, settings), {}, landings.copy()
        for name, available, enough in (
            ("lengths", self.measured.sum(axis=1), settings.min_measured),
            ("ages", self.aged.sum(axis=(1, 2)), settings.min_aged),
        ):
            step, lent = lenders(circle, available, enough)
            self.lent[name] = lent[: len(landings)].astype(float)
            for fact, values in record(strata, step, lent, available).items():
                self.record[f"{name}_{fact}"] = values[: len(landings)]
        self.usable = bool(len(measured) and len(fish))
        if self.usable:
            of_year = keys.complete_key(self.aged.sum(axis=0), self.lengths)
            self.keys = np.array(
                [keys.complete_key(own, self.lengths, of_year) for own in self._pool(self.aged)]
            )

    def _centre(self, length: np.ndarray) -> np.ndarray:
        return np.maximum(np.floor(length / self.width + 0.5), 1) * self.width

    def _pool(self, aged: np.ndarray) -> np.ndarray:
        return np.tensordot(self.lent["ages"], aged, 1)

    def _at_length(self, rng: np.random.Generator | None = None) -> tuple[np.ndarray, np.ndarray]:
        """Thousands of fish landed, and the kilograms of one, by stratum and length."""
        measured = self.measured.copy()
        if rng is not None:
            for stratum, samples in self.samples.items():
                measured[stratum] = keys.resample_lengths(samples, rng)
        weights = {quarter: fit.kilograms(self.lengths, rng) for quarter, fit in self.relations.items()}
        kilograms = np.array([weights[quarter] for quarter in self.quarters])
        return keys.raise_to_landings(self.lent["lengths"] @ measured, kilograms, self.tonnes), kilograms

    def catch(self, rng: np.random.Generator | None = None) -> np.ndarray:
        """Thousands of fish and tonnes, by age. With ``rng``, one bootstrap replicate of them.

        Each sample is drawn once for all the strata that use it, so borrowing adds no false precision.
        """
        numbers, kilograms = self._at_length(rng)
        key = self.keys
        if rng is not None:
            aged = self.aged.copy()
            aged[aged > 0] = rng.poisson(aged[aged > 0])
            key = keys.proportions(self._pool(aged), key)
        return np.array([numbers, numbers * kilograms]).reshape(2, -1) @ key.reshape(-1, key.shape[-1])

    def checks(self) -> tuple[float, float]:
        """The sum of products over the landings, and the share of fish at lengths with no aged fish.

        Weights from the regressions would return the landings by construction. The check takes the mean
        weight of the key's own fish at each length instead, wherever it has some.
        """
        numbers, kilograms = self._at_length()
        grams = self.fish["weight_g"].to_numpy()
        weighed, total = (
            self.lent["ages"] @ _tally(self.measured.shape, self.places[:2], values)
            for values in (np.isfinite(grams), np.nan_to_num(grams))
        )
        observed = np.where(weighed > 0, total / np.maximum(weighed, 1) / 1000, kilograms)
        unkeyed = self._pool(self.aged).sum(axis=-1) == 0
        return (numbers * observed).sum() / self.tonnes.sum(), numbers[unkeyed].sum() / numbers.sum()
