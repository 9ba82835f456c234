"""Give each group of ages a parameter, and say what is wrong with the groups."""

import re
from collections.abc import Iterable, Mapping, Sequence

from gulfstock.fish.model.specification import Role
from gulfstock.fish.settings.model import Groups
from gulfstock.io.names import fold


def slug(name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", fold(name)).strip("_")


def last_two_together(ages: Sequence[int]) -> list[list[int]]:
    return [*([age] for age in ages[:-2]), list(ages[-2:])]


def group_faults(
    key: str, groups: Iterable[list[int]], allowed: list[int], needed: Iterable[int]
) -> list[str]:
    listed = [age for group in groups for age in group]
    problems = {
        f"is not among ages {allowed[0]} to {allowed[-1]}": set(listed) - set(allowed),
        "is listed twice": {age for age in listed if listed.count(age) > 1},
        "is in no group": set(needed) - set(listed),
    }
    return [f"{key}: age {age} {rule}" for rule, some in problems.items() for age in sorted(some)]


def group_name(stem: str, group: list[int]) -> str:
    """A group is named by its youngest and oldest age."""
    return "_".join(map(str, [stem, *sorted({min(group), max(group)} - {-1})]))


class Namer:
    """Collects a model's parameters, and the faults of its settings."""

    def __init__(self) -> None:
        self.roles: dict[str, Role] = {}
        self.faults: list[str] = []

    def one(self, name: str, role: Role) -> str:
        self.roles[name] = role
        return name

    def by_age(
        self,
        key: str,
        groups: Groups,
        stems: tuple[str, str],
        role: Role,
        allowed: list[int],
        used: Sequence[int],
        whole: bool = False,
    ) -> list[str | None]:
        """The parameter of each ``used`` age. One that no used age needs is never made.

        ``stems`` start its name: what it is, then whose, unless it has a label.
        """
        if isinstance(groups, Mapping):
            named = {f"{stems[0]}_{slug(label)}": group for label, group in groups.items()}
        else:
            stem = "_".join(filter(None, stems))
            named = {stem if whole and len(groups) == 1 else group_name(stem, one): one for one in groups}
        listed = groups.values() if isinstance(groups, Mapping) else groups
        self.faults += group_faults(key, listed, allowed, used if whole else ())
        name_of = {age: name for name, group in named.items() for age in group}
        return [self.one(name_of[age], role) if age in name_of else None for age in used]
