import numpy as np
import pandas as pd
import pytest

from gulfstock.errors import InputError
from gulfstock.io.store import values_hash
from gulfstock.mackerel.samples.simulation import example_samples
from gulfstock.mackerel.samples.tables.ports import read_fish_samples
from tests.mackerel.samples.helpers import NAMES, bundled, grid_survey, raw, read


def test_the_bundled_samples_are_the_generators():
    for name, frame in example_samples().items():
        pd.testing.assert_frame_equal(raw(name), frame, check_dtype=False)


@pytest.mark.parametrize("name", NAMES)
def test_the_order_of_rows_does_not_matter(name):
    assert values_hash(read(name, raw(name).sample(frac=1, random_state=0))) == values_hash(bundled(name))


def test_one_row_per_fish_is_the_same_as_counts():
    counts = raw("length_samples")
    single = counts.loc[counts.index.repeat(counts["count"])].drop(columns="count")
    assert read("length_samples", single).equals(bundled("length_samples"))


def test_a_french_file_with_dates_and_centimetres(tmp_path):
    path = tmp_path / "poissons.csv"
    text = "Date;Division;Engin;Longueur (cm);Poids (g);Âge;Sexe\n2020-07-01;4t;Senne;30,5;310,2;3;Femelle\n"
    path.write_text(text, encoding="latin-1")
    row = read_fish_samples(path).to_dataframe().iloc[0]
    assert row[["year", "quarter", "month", "day", "length_mm"]].tolist() == [2020, 3, 7, 183, 305]
    assert row[["division", "gear", "sex"]].tolist() == ["4T", "senne", "female"]


@pytest.mark.parametrize("share", [0.001, 0.5, 0.9])
def test_mixed_millimetres_and_centimetres_are_refused_unless_named(share):
    lengths = raw("length_samples")
    in_cm = np.arange(len(lengths)) < share * len(lengths)
    mixed = lengths.assign(length_mm=np.where(in_cm, lengths["length_mm"] / 10, lengths["length_mm"]))
    with pytest.raises(InputError, match=r"row \d+.*millimetres and centimetres were mixed"):
        read("length_samples", mixed)
    named = mixed.rename(columns={"length_mm": "length"}).assign(length_unit=np.where(in_cm, "cm", "mm"))
    assert read("length_samples", named).equals(bundled("length_samples"))


FISH = {"year": 2001, "month": 6, "division": "4T", "gear": "seine", "length_mm": [300], "weight_g": 300}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"length_mm": [30]}, "does not suit the fish's length"),
        ({"weight_g": 0.3}, "weights are in grams"),
        ({"gonad_g": 400}, "under the fish's weight"),
        ({"day": 31}, "not a day of that month"),
        ({"month": np.nan}, "needs a quarter, a month or a date"),
        ({"date": "2002-06-01"}, "must be in the row's year"),
        ({"quarter": 4}, "is not the quarter of"),
        ({"length_mm": [np.nan]}, "needs a length"),
    ],
)
def test_faulty_fish_are_named(change, message):
    with pytest.raises(InputError, match=f"fish_samples.csv.*row 2.*{message}"):
        read("fish_samples", FISH | change)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"temperature_c": 0}, "temperature_c"),
        ({"temperature_c": np.nan}, "no tow of this pass has a temperature"),
        ({"eggs_per_m2": -1}, "eggs_per_m2"),
        ({"latitude": np.nan}, "is needed for a tow"),
        ({"day_of_year": np.nan}, "needs a `date` or a `day_of_year`"),
        ({"use": 1}, "Mark rejected surveys in a column `rejected`"),
        ({"pass": "second"}, "must be a number or `extra`"),
        ({"eggs_per_m2": np.nan, "stage_1": 4}, "counted"),
    ],
)
def test_faulty_tows_are_named(change, message):
    with pytest.raises(InputError, match=message):
        read("egg_stations", grid_survey().assign(**change))
