"""Match names however they were typed: any case, accents and punctuation, in English or French."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

_TAG = re.compile(r"</?[a-z][^<>]*>", re.IGNORECASE)
_MARK = re.compile(r"(?:[*†‡§¹²³⁰⁴-⁹ᵃᵇᶜᵈᵉ]+|\[\w{1,2}\]|\((?:\d|[a-d])\))$")
_FILLERS = frozenset(
    {"a", "at", "au", "d", "de", "des", "du", "en", "in", "l", "la", "le", "of", "par", "per"}
)

#: French (and abbreviated) words of headers, by the English word that column names use.
GLOSSARY = {
    "abundance": "abondance",
    "area": "zone secteur",
    "biomass": "biomasse",
    "breeding": "reproduction",
    "catch": "capture prise",
    "count": "compte decompte",
    "day": "jour",
    "density": "densite",
    "depth": "profondeur",
    "diet": "regime",
    "discard": "rejet",
    "egg": "oeuf",
    "female": "femelle",
    "fish": "poisson",
    "fleet": "flotte flottille",
    "foreign": "etranger etrangere",
    "fraction": "proportion",
    "gear": "engin",
    "group": "groupe",
    "ice": "glace",
    "index": "indice",
    "landing": "debarquement",
    "latitude": "lat",
    "length": "longueur",
    "longitude": "lon",
    "lower": "inferieur inferieure",
    "mass": "masse",
    "maturity": "maturite",
    "mean": "moyenne moyen",
    "median": "mediane",
    "method": "methode",
    "month": "mois",
    "mortality": "mortalite",
    "name": "nom",
    "number": "nombre",
    "predator": "predateur",
    "pregnant": "gestante gravide",
    "prey": "proie",
    "pup": "petit chiot blanchon",
    "quarter": "trimestre",
    "recreational": "recreatif recreative",
    "removal": "prelevement",
    "reported": "declare declaree",
    "sample": "echantillon",
    "seal": "phoque",
    "season": "saison",
    "sex": "sexe",
    "species": "espece",
    "stratum": "strate strata",
    "t": "tonne",
    "thousand": "millier",
    "total": "totale",
    "uncertainty": "incertitude",
    "unit": "unite",
    "upper": "superieur superieure",
    "value": "valeur",
    "week": "semaine",
    "weight": "poids",
    "year": "annee an yr",
}
_PHRASES = {"ecart type": "sd", "erreur type": "se", "standard deviation": "sd", "standard error": "se"}
_ENGLISH = {
    word.removesuffix("s"): english.removesuffix("s")
    for english, words in GLOSSARY.items()
    for word in words.split()
}


def fold(text: str) -> str:
    """`text` in lower case without accents, markup or punctuation: "Âge_(Années)" gives "age annees"."""
    letters = unicodedata.normalize("NFKD", _TAG.sub("", text)).casefold().replace("œ", "oe")
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+|%", plain))


def meaning(text: str) -> frozenset[str]:
    """The singular English words of a header, so that "Poids (kg)" equals "weight_kg"."""
    folded = fold(text)
    for phrase, short in _PHRASES.items():
        folded = folded.replace(phrase, short)
    words = folded.split()
    # A last word is never a filler: "length_a" is not "length".
    kept = [word for word in words[:-1] if word not in _FILLERS] + words[-1:]
    singular = (word.removesuffix("s") or word for word in kept)
    return frozenset(_ENGLISH.get(word, word) for word in singular)


def without_mark(text: str) -> str:
    """`text` without a footnote mark at its end."""
    return text[:-12] + _MARK.sub("", text[-12:]).rstrip()


def nearest(name: object, known: Iterable[str], cutoff: float) -> str | None:
    """The known name that is most like this one, unless their likeness, from 0 to 1, is below ``cutoff``."""
    by_fold = {fold(other): other for other in known}
    return next((by_fold[close] for close in get_close_matches(fold(str(name)), by_fold, 1, cutoff)), None)


def suggestion(name: str, known: Iterable[str]) -> str:
    """For a name in a table: a hint to end a message with, or nothing."""
    return f' (the nearest is "{close}")' if (close := nearest(name, known, 0.7)) else ""


def correction(name: object, choices: Sequence[str]) -> str:
    """For a name in the config: a sentence that suggests the nearest choice, or lists them all."""
    close = nearest(name, choices, 0.5)
    return f"Did you mean '{close}'?" if close else f"Choose from: {', '.join(choices)}."
