"""Results of an earlier format, given the attributes of today's as they are read. No file is rewritten.

Version 1 had no `notices` and no `outcome`, only English sentences in `warnings`, `stand_ins` and
`failure`. This is the one place where a sentence is read for its meaning.
"""

import re
from dataclasses import replace
from typing import Any

from gulfstock.notices import Severity, notices_of, to_json

_UNSOUND = re.compile("not converged|did not converge|no mackerel advice")
_FITS = {
    *("harp_seal_posterior", "harp_seal_variant", "harp_seal_hindcast"),
    *("mackerel_fit", "mackerel_posterior", "food_web_search", "food_web_fit"),
}


def migrated(result: Any) -> Any:
    """A Dataset or DataTree that has just been read. Its `format_version` stays that of its file."""
    if result.attrs.get("format_version") != 1:
        return result
    is_fit = str(result.attrs.get("job")).partition(".")[0] in _FITS
    groups = getattr(result, "children", {})
    for node in [result, *(groups[name] for name in ["diagnostics"] if name in groups)]:
        found = [
            replace(notice, severity=Severity.UNSOUND)
            if notice.severity == Severity.WARNING and _UNSOUND.search(str(notice))
            else notice
            for notice in notices_of(node)
        ]
        node.attrs["notices"] = to_json(found)
        if node.attrs.get("failure"):
            node.attrs["outcome"] = "failed"
        elif is_fit:
            doubted = any(notice.severity == Severity.UNSOUND for notice in found)
            node.attrs["outcome"] = "unconverged" if doubted else "converged"
    return result
