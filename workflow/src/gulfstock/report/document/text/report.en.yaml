title: Stock status and advice
languages: {en: English, fr: Français}
stages:
  data: Data
  fit: Fit
  diagnostics: Diagnostics
  projections: Projections
  comparison: Comparison with published results
cautions:
  warnings: Warnings
  stand_ins: Stand-in data (simulated, approximate or reconstructed)
  skipped: Not run
  notes: Notes
origins:
  bundled: Bundled with gulfstock
  retrieved: Retrieved, checksum verified
  user: Supplied by the user
paragraphs:
  reading: >
    Intervals are 95% unless a caption says otherwise. A stand-in is a simulated, approximate or
    reconstructed input, and every figure and table that rests on one says so. The name after a caption is
    that of its file, in the folder figures (PNG and PDF) or tables (CSV). The workbook tables.xlsx holds
    every table in full.
  inputs: >
    Each hash is the SHA-256 of a table's values, so it stays the same when the table is saved in another
    form.
  settings: >
    These are all the settings, defaults included. Every random stream comes from the seed {seed} and the
    name of its job.
labels:
  page_title: "Stock status and advice: {assessment}"
  assessment: Assessment “{assessment}”
  contents: Contents
  advice: Advice.
  warning: Caution.
  limit: Limit
  upper_reference: Upper reference
  both_references: Limit, then upper reference
  gauge: >
    The estimate is {estimate} ({lower} to {upper}), against a limit reference point of {limit} and an upper
    one of {upper_reference}.
  not_run: "Not run: {stages}"
  skip: "{stage}: {reason}"
  others: "{count} further {count:caution|cautions} in the chapter."
  others_in_report: "{count} further {count:caution|cautions} in the report."
  bundled_tables: "These tables are the bundled ones, since the config names no other: {tables}"
  figure: Figure {number}.
  table: Table {number}.
  file_only: In the workbook.
  no_rows: None.
  provenance: Provenance
  inputs: Inputs
  settings: Settings
  versions: Versions
  input: Table
  origin: Origin
  files: Files and hash
  stand_in: "Stand-in: {text}"
