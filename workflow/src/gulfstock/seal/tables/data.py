"""From the ingested tables to one dataset on the model's years, ages, sources and areas."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.settings.model import ModelSettings

TOTAL = "total"


def fitted_years(removals: xr.Dataset, settings: ModelSettings) -> range:
    """The years of the removals table, unless the settings narrow them."""
    first, last = int(removals["year"].min()), int(removals["year"].max())
    return range(settings.first_year or first, (settings.last_year or last) + 1)


def _pup_surveys(table: xr.Dataset, years: np.ndarray, settings: ModelSettings) -> xr.Dataset:
    areas = list(settings.areas)
    table = table.reindex(year=years, area=[*areas, TOTAL])
    parts, errors = (
        table["pups"].transpose("year", "area").values,
        table["pups_se"].transpose("year", "area").values,
    )
    summed = parts[:, :-1].sum(1)
    pups = np.where(np.isnan(parts[:, -1]), summed, parts[:, -1])
    error = np.where(np.isnan(parts[:, -1]), np.sqrt((errors[:, :-1] ** 2).sum(1)), errors[:, -1])
    shares = parts[:, :-1] / np.where(summed > 0, summed, np.nan)[:, None]
    usual = np.array([area.share for area in settings.areas.values()])
    unit = settings.density_unit or 10.0 ** np.round(np.log10(np.nanmax(pups)))
    return xr.Dataset(
        {
            "pups": quantity("year", pups, "animals", "pups surveyed"),
            "pups_se": quantity("year", error, "animals", "standard error of the pup survey"),
            "surveyed_share": quantity(
                ("year", "area"), shares, "1", "surveyed share of pups born in the area"
            ),
            "share_concentration": quantity(
                "area", settings.pupping_precision * usual / usual.sum(), "1", "Dirichlet prior of the shares"
            ),
            "density_unit": quantity((), unit, "animals", "animals in one unit of density"),
        },
        coords={"area": areas, "survey_year": years[~np.isnan(pups)]},
    )


def _pooled_counts(counts: xr.DataArray, years: np.ndarray, ages: np.ndarray) -> np.ndarray:
    """Counts by (year, age), the last age holding all older ones. A row that is absent is no sample."""
    values = counts.reindex(year=years).fillna(0).transpose("year", "age").values
    return (values @ (np.minimum(counts["age"].values, ages[-1])[:, None] == ages)).astype(np.int64)


def _samples(tables: Mapping[str, xr.Dataset], years: np.ndarray, settings: ModelSettings) -> xr.Dataset:
    breeding = np.arange(settings.first_breeding_age, settings.mature_age + 1)
    females, pregnant = np.zeros((2, len(years), len(breeding)), dtype=np.int64)
    if "pregnancy" in tables:
        females, pregnant = (
            _pooled_counts(tables["pregnancy"][n], years, breeding) for n in ("females", "pregnant")
        )
    youngest, oldest = settings.youngest_sampled_age, settings.plus_age
    if "age_composition" in tables:
        oldest = int(np.clip(tables["age_composition"]["age"].values.max(), youngest + 1, oldest))
    sampled = np.arange(youngest, oldest + 1)
    aged = np.zeros((len(years), len(sampled)), dtype=np.int64)
    if "age_composition" in tables:
        aged = _pooled_counts(tables["age_composition"]["seals"], years, sampled)
    return xr.Dataset(
        {
            "females": quantity(("year", "pregnancy_age"), females, "animals", "females examined"),
            "pregnant": quantity(("year", "pregnancy_age"), pregnant, "animals", "females pregnant"),
            "aged": quantity(("year", "sampled_age"), aged, "animals", "seals aged"),
        },
        coords={"pregnancy_age": breeding, "sampled_age": sampled},
    )


def _removals(table: xr.Dataset, years: np.ndarray, settings: ModelSettings) -> xr.Dataset:
    table = table.sel(year=years).transpose("year", "source")
    active = table["source"].values[(table["reported"].round() > 0).any("year").values]
    sources = [name for name in settings.sources if name in active]
    table = table.sel(source=sources)
    reported = table["reported"].values.round()
    recovered = np.empty((2, *reported.shape))
    for column, source in enumerate(sources):
        for period in settings.sources[source]:
            recovered[:, years >= (period.from_year or years[0]), column] = [[period.young], [period.adult]]
    levels, dims = settings.uncertainty, ("year", "source")
    cv = [[levels[level].cv for level in row] for row in table["reported_uncertainty"].values]
    precision = [
        [levels[level].precision for level in row] for row in table["yoy_fraction_uncertainty"].values
    ]
    young = (reported * table["yoy_fraction"].values).round()
    return xr.Dataset(
        {
            "reported": quantity(dims, reported.astype(np.int64), "animals", "removals reported"),
            "reported_young": quantity(dims, young.astype(np.int64), "animals", "young of the year reported"),
            "reported_cv": quantity(dims, cv, "1", "CV of the number reported"),
            "young_precision": quantity(dims, precision, "1", "precision of the share of young"),
            "recovered_young": quantity(dims, recovered[0], "1", "share of killed young that is reported"),
            "recovered_adult": quantity(
                dims, recovered[1], "1", "share of killed older seals that is reported"
            ),
        },
        coords={"source": sources},
    )


def running_mean(index: xr.DataArray, years: np.ndarray, span: int) -> np.ndarray:
    """The mean over the `span` years that end with each year: of those that have a value, or else 0."""
    window = np.array([index.reindex(year=years - back).values for back in range(span)])
    return np.nansum(window, axis=0) / np.maximum(np.isfinite(window).sum(axis=0), 1)


def _covariates(tables: Mapping[str, xr.Dataset], years: np.ndarray, settings: ModelSettings) -> xr.Dataset:
    met = [area.ice for area in settings.areas.values()]
    ice_areas = list(dict.fromkeys(met))
    ice = np.full((len(years), len(ice_areas)), np.nan)
    if "ice" in tables:
        ice = (
            tables["ice"]["ice_anomaly"].reindex(year=years, ice_area=ice_areas).transpose("year", ...).values
        )

    def climate(index_years: np.ndarray) -> np.ndarray:
        if "climate_index" not in tables:
            return np.zeros(len(index_years))
        return running_mean(tables["climate_index"]["climate_index"], index_years, settings.climate_years)

    survival = climate(years - settings.survival_climate_lag)
    fecundity = climate(np.append(years, years[-1] + 1) - settings.fecundity_climate_lag)
    dims = ("year", "ice_area")
    return xr.Dataset(
        {
            "ice_anomaly": quantity(dims, np.nan_to_num(ice), "SD", "ice anomaly, 0 without data"),
            "has_ice": quantity(dims, ~np.isnan(ice), "1", "whether there are ice data"),
            "ice_area_index": quantity(
                "area", [ice_areas.index(name) for name in met], "1", "position in ice_area"
            ),
            "climate_survival": quantity("year", survival, "1", "climate index that acts on survival"),
            "climate_fecundity": quantity("state_year", fecundity, "1", "climate index that acts on births"),
            "climate_years": quantity(
                (), settings.climate_years, "years", "span of the index's running mean"
            ),
            "has_climate": quantity(
                (), survival.any() or fecundity.any(), "1", "whether there is a climate index"
            ),
        },
        coords={"ice_area": ice_areas},
    )


def model_data(tables: Mapping[str, xr.Dataset], settings: ModelSettings) -> xr.Dataset:
    """Everything that the model is given. Any table `ice` holds anomalies and not charts."""
    years = np.array(fitted_years(tables["removals"], settings))
    data = xr.Dataset(
        {
            name: quantity((), getattr(settings, name), "years", name.replace("_", " "))
            for name in ("prime_age", "first_breeding_age", "mature_age")
        },
        coords={
            "year": years,
            "state_year": np.append(years, years[-1] + 1),
            "age": np.arange(1, settings.plus_age + 1),
        },
        attrs=noticed(*tables.values()),
    )
    varies = (data["state_year"].values > years[0]) | settings.first_year_effects
    data["has_effects"] = quantity("state_year", varies, "1", "whether the year has random effects")
    data.update(_pup_surveys(tables["pup_production"], years, settings))
    data.update(_samples(tables, years, settings))
    data.update(_removals(tables["removals"], years, settings))
    data.update(_covariates(tables, years, settings))
    if "ice_survival" in tables:
        surviving = tables["ice_survival"]["ice_survival"].reindex(year=years, fill_value=1.0)
        data["ice_survival"] = quantity("year", surviving.values, "1", "share of pups that survives poor ice")
    if "pymc_model" in tables:
        data["pymc_source"] = tables["pymc_model"]["source"]
    return data
