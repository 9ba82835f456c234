"""Save a table again in the ways that people do. A table is a list of rows of text, the header first."""

import csv
import io
import re
from datetime import date

import numpy as np
import openpyxl
import pandas as pd
import rdata

NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?")
DATE = re.compile(r"\d{4}-\d\d-\d\d")
FRENCH = {
    "year": "Année",
    "age": "Âge",
    "month": "Mois",
    "area": "Zone",
    "gear": "Engin",
    "sex": "Sexe",
    "species": "Espèce",
    "method": "Méthode",
    "group": "Groupe",
    "prey": "Proie",
    "predator": "Prédateur",
    "females": "Femelles",
    "pregnant": "Gestantes",
    "seals": "Phoques",
    "value": "Valeur",
    "mean": "Moyenne",
    "weight_kg": "Poids (kg)",
    "catch_thousands": "Captures (milliers)",
    "fraction_female": "Proportion de femelles",
    "eggs_per_female": "Œufs par femelle",
    "biomass_t_km2": "Biomasse (t/km²)",
    "pb_per_year": "P/B (par an)",
    "landings_t": "Débarquements (tonnes)",
}


def delimited(rows, delimiter=",", encoding="utf-8", end="\n", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=end, quoting=quoting).writerows(rows)
    return text.getvalue().encode(encoding)


def whitespace(rows):
    def word(cell):
        return f'"{cell}"' if " " in cell else cell or "NA"

    return "".join("  ".join(map(word, row)) + "\n" for row in rows).encode()


def numbers(rows, change):
    return [
        rows[0],
        *([change(cell) if NUMBER.fullmatch(cell) else cell for cell in row] for row in rows[1:]),
    ]


def french_number(cell):
    whole, point, rest = cell.partition(".")
    if len(whole) > 4 and whole.isdigit():
        whole = f"{int(whole):,}".replace(",", "\xa0")
    return whole + "," * len(point) + rest


def french(rows):
    return [[FRENCH.get(title, title) for title in rows[0]], *numbers(rows, french_number)[1:]]


def annotated(rows):
    """With a title, blank rows, a footnote mark on the last row's last number, and footnotes."""
    last = list(rows[-1])
    if marked := [index for index, cell in enumerate(last) if NUMBER.fullmatch(cell)]:
        last[marked[-1]] += "*"
    title = [["Tableau 1. Données révisées en 2024"], []]
    notes = [[], ["* Valeur préliminaire."], ["Source : MPO, 2024"]]
    return [*title, rows[0], [""] * len(rows[0]), *rows[1:-1], [], last, *notes]


def typed(cell):
    if NUMBER.fullmatch(cell):
        return float(cell)
    return date.fromisoformat(cell) if DATE.fullmatch(cell) else cell or None


def workbook(sheets):
    book = openpyxl.Workbook()
    book.active.append(["Read me: the tables are in the next sheets."])
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([typed(cell) for cell in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def r_data(rows, path):
    columns = {}
    for title, *cells in zip(*rows, strict=True):
        if all(NUMBER.fullmatch(cell) or not cell for cell in cells):
            columns[title] = np.array([cell or "nan" for cell in cells], dtype=float)
        else:
            columns[title] = pd.array([cell or None for cell in cells], dtype="string[python]")
    rdata.write_rda(path, {"table": pd.DataFrame(columns)})


def wide(rows, down, across):
    """One row for each label of column `down`, and a column of the third column for each of `across`."""
    cells = {(row[down], row[across]): row[2] for row in rows[1:]}
    labels = list(dict.fromkeys(label for _, label in cells))
    keys = dict.fromkeys(key for key, _ in cells)
    return [[rows[0][down], *labels], *([key, *(cells.get((key, at), "") for at in labels)] for key in keys)]


def lowestoft(rows):
    header, *body = wide(rows, 0, 1)
    lines = ["A title", "1 2", f"{body[0][0]} {body[-1][0]}", f"{header[1]} {header[-1]}", "1"]
    return "\r\n".join(lines + ["\t".join(row[1:]) for row in body]).encode()


#: Each form's file extension, and what writes it.
FORMS = {
    "byte-order mark": (".csv", lambda rows: delimited(rows, encoding="utf-8-sig", end="\r\n")),
    "Unicode text": (".txt", lambda rows: delimited(rows, "\t", "utf-16", "\r\n")),
    "TSV in reverse order of columns": (".tsv", lambda rows: delimited([row[::-1] for row in rows], "\t")),
    "capitals, all quoted": (
        ".CSV",
        lambda rows: delimited([[title.upper() for title in rows[0]], *rows[1:]], quoting=csv.QUOTE_ALL),
    ),
    "spaces": (".txt", whitespace),
    "French": (".csv", lambda rows: delimited(french(rows), ";", "cp1252", "\r\n")),
    "French with commas": (".csv", lambda rows: delimited(french(rows))),
    "annotated": (".csv", lambda rows: delimited(annotated(rows), encoding="latin-1")),
    "workbook": (".xlsx", lambda rows: workbook({"Données": annotated(rows)})),
}
