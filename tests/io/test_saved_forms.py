"""Every bundled table of every system gives the same Dataset however it is saved."""

import csv
from functools import cache

import pytest
import xarray as xr

from gulfstock.run.config import load_config
from gulfstock.run.sources import sources_of
from gulfstock.run.systems import BUNDLED_SYSTEMS
from tests.io import forms

SOURCES = {
    source.key: source
    for system in BUNDLED_SYSTEMS
    for source in sources_of(load_config(None), system).values()
    if source.entries
}


def table_of(path):
    """The rows of a bundled file. An ice chart's title becomes a column, since R data has no titles."""
    rows = list(csv.reader(path.read_text("utf-8").splitlines()))
    if path.parent.name != "ice":
        return rows
    region = rows[2][0].partition(" - Area")[0]
    return [["area", *rows[4]], *([region, *row] for row in rows[5:] if len(row) > 1)]


@cache
def original(key):
    return SOURCES[key].read()


def keys_with(*headers):
    tables = {key: table_of(source.paths()[0])[0] for key, source in SOURCES.items()}
    return [key for key, header in tables.items() if len(header) == 3 and tuple(header[:2]) in headers]


@pytest.fixture
def check(tmp_path):
    folder = tmp_path / "Évaluation d'août (copie 2)"
    folder.mkdir()

    def check(key, suffix, save):
        declared, paths = SOURCES[key].declared, []
        for bundled in SOURCES[key].paths():
            paths.append(folder / (bundled.stem + suffix))
            if save is forms.r_data:
                save(table_of(bundled), paths[-1])
            else:
                paths[-1].write_bytes(save(table_of(bundled)))
        read = declared.read(paths if declared.many else paths[0], **declared.options)
        xr.testing.assert_identical(read, original(key))

    return check


@pytest.mark.parametrize("form", forms.FORMS)
@pytest.mark.parametrize("key", SOURCES)
def test_text_and_workbook_forms(check, key, form):
    check(key, *forms.FORMS[form])


@pytest.mark.parametrize("key", SOURCES)
def test_r_data(check, key):
    check(key, ".rda", forms.r_data)


@pytest.mark.parametrize("key", [key for key in SOURCES if not key.endswith("groups")])
def test_order_of_rows(check, key):
    """A table of groups is left out: its order is the model's."""
    check(key, ".csv", lambda rows: forms.delimited([rows[0], *rows[:0:-1]]))


@pytest.mark.parametrize("key", keys_with(("year", "age")))
@pytest.mark.parametrize("down", [0, 1])
def test_years_or_ages_across(check, key, down):
    check(key, ".csv", lambda rows: forms.delimited(forms.wide(rows, down, 1 - down)))


@pytest.mark.parametrize("key", keys_with(("year", "age")))
def test_lowestoft(check, key):
    check(key, ".dat", forms.lowestoft)


@pytest.mark.parametrize("key", keys_with(("predator", "prey")))
def test_diet_matrix(check, key):
    check(key, ".csv", lambda rows: forms.delimited(forms.wide(rows, 1, 0)))


def test_age_samples_with_ages_across(check):
    check("harp_seal.inputs.age_composition", ".csv", lambda rows: forms.delimited(forms.wide(rows, 0, 1)))
