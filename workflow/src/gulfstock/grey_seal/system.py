"""The grey seal system: the seal engine's tables and checks, once for each herd."""

from dataclasses import replace

from gulfstock import system
from gulfstock.errors import InputError
from gulfstock.grey_seal.settings import GreySealSettings, Inputs
from gulfstock.grey_seal.tables import read_other_estimates
from gulfstock.notices import note, verbatim
from gulfstock.seal.system import inputs
from gulfstock.seal.tables import coverage
from gulfstock.seal.tables.data import fitted_years
from gulfstock.system import Context, Herd, HerdFindings, Input, System, Tables

ESTIMATES = "other_estimates"


class Stage(system.Stage):
    """Every stage runs for every herd."""


class GreySealFindings(HerdFindings):
    #: For each herd, the name among the system's tables of each of its own.
    tables: dict[str, dict[str, str]]
    #: The herds whose tables are all DFO's, so that a difference from its estimates is the model's.
    as_published: list[str]


class GreySeal(System[GreySealSettings, GreySealFindings]):
    findings, stages = GreySealFindings, Stage

    def tables(self, settings: GreySealSettings) -> dict[str, Input]:
        estimates = {ESTIMATES: Input(read_other_estimates, required=False)}
        return {
            f"{key}_{name}": replace(table, place=("herds", key, "inputs", name))
            for key, herd in settings.fitted.items()
            for name, table in (inputs(herd.model, {}) | estimates).items()
        }

    def check(self, settings: GreySealSettings, tables: Tables, context: Context) -> GreySealFindings:
        faults, notes, herds, names = [], [], {}, {}
        for key, herd in settings.fitted.items():
            names[key] = {name: f"{key}_{name}" for name in Inputs.model_fields if f"{key}_{name}" in tables}
            own = {name: tables[table] for name, table in names[key].items()}
            files = {name: context.files[table] for name, table in names[key].items()}
            if found := coverage.faults(own, herd.model, files):
                faults += [f"grey_seal.herds.{key}: {fault}" for fault in found]
                continue
            notes += [
                note("grey_seal.of_herd", herd=verbatim(key), remark=remark)
                for remark in coverage.notes(own, herd.model)
            ]
            years = fitted_years(own["removals"], herd.model)
            herds[key] = Herd(
                file=f"grey_seal/{key}/numbers.nc",
                first_year=years.start,
                fitted_to=years.stop,
                last_year=years.stop + settings.numbers.years,
            )
        if faults:
            raise InputError(faults)
        public = [
            key for key in herds if {context.origin[table] for table in names[key].values()} == {"retrieved"}
        ]
        return GreySealFindings(notes=notes, herds=herds, tables=names, as_published=public)


SYSTEM = GreySeal()
