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
    These are the settings, defaults included. Empty details are left out, and are in provenance.json. Every
    random stream comes from the seed {seed} and the name of its job.
labels:
  page_title: "Stock status and advice: {assessment}"
  assessment: Assessment “{assessment}”
  contents: Contents
  unconverged: Not converged
  advice: Advice.
  warning: Caution.
  zone: "{zone}, probability {chance:chance}"
  limit: "{limit_name} {limit}"
  upper_reference: "{upper_name} {upper_reference}"
  gauge_key: >
    On each scale, the dot is the estimate and the line its 95% interval. The two marks divide the critical, cautious
    and healthy zones. LRP: limit reference point. USR: upper stock reference.
  both_references: "{limit_name} {limit}; {upper_name} {upper_reference}"
  gauge: >
    The estimate is {estimate} ({lower} to {upper}). {limit_name}: {limit}. {upper_name}: {upper_reference}.
  not_run: "Not run: {stages}"
  skip: "{stage}: {reason}"
  unlisted: "The chapter has {count} more {count:warning|warnings} on this advice."
  side_warnings: "Side analyses, which the above does not rest on, have {count} {count:warning|warnings}."
  side_both: "Side analyses, which the above does not rest on, have {count} {count:warning|warnings} and use stand-in data."
  other_stand_ins: Side analyses use stand-in data.
  bundled_tables: "These tables are the bundled ones, since the config names no other: {tables}"
  figure: Figure {number}.
  table: Table {number}.
  file_only: Also in the workbook
  no_rows: None.
  provenance: Provenance
  inputs: Inputs
  settings: Settings
  versions: Versions
  input: Table
  origin: Origin
  files: Files and hash
  stand_in: "Stand-in: {text}"
