title: "{name}: stock assessment"
series: "Fisheries Science Advisory Report,"
draft: DRAFT. Not peer reviewed, and not for citation.
unsound: This assessment rests on a fit that failed or did not converge. Nothing in this report is advice.
partly_unsound: Part of this assessment rests on a fit that failed or did not converge. That part is not advice.
meeting: "Peer review:"
caution: "Caution: {text}"
stand_ins: "The results rest on simulated, approximate or reconstructed data: {items}."
side_stand_ins: "Side analyses rest on simulated, approximate or reconstructed data: {items}."
side_warning: "In a side analysis: {text}"
not_run: "Not run: {text}."
left_out: The full report has {count} more {count:point|points}, for which there is no room here.
credit: "Data ({tables}): {credit}."
made: >-
  Drafted by gulfstock {version} from the assessment “{name}”, with the seed {seed}. Its full report, report.html, has
  the diagnostics and every setting.
headings:
  context: Context
  science_advice: Science Advice
  status: Status
  trends: Trends
  ecosystem: Ecosystem and Climate Change Considerations
  advice: Stock Advice
  basis: Basis for Assessment
  approach: Assessment Approach
  reference_points: Reference Points
  data: Data
  changes: Changes Since the Previous Assessment
  assessment: Assessment
  history: Stock Status and Trends
  catches: History of Catches
  environment: Environment and Predation
  options: Projections and Catch Options
  uncertainty: Sources of Uncertainty
  participants: List of Meeting Participants
  sources: Sources of Information
zones:
  critical: The stock is in the critical zone, with a probability of {chance:chance}.
  cautious: The stock is in the cautious zone, with a probability of {chance:chance}.
  healthy: The stock is in the healthy zone, with a probability of {chance:chance}.
nothing:
  status: This assessment gives no status.
  trends: This assessment gives no trend.
  ecosystem: This assessment gives no result on the ecosystem or the climate.
  advice: This assessment gives no advice on catches.
blanks:
  region: "Region: advisory.region"
  meeting: "The meeting's title and dates: advisory.meeting"
  participants: "Names and affiliations: advisory.participants"
  context: "Who asked for this advice, and for what decision: advisory.stocks.{name}.context"
  tac: "No TAC is drawn: advisory.stocks.{name}.tac"
  catches: The history of management, and of the TAC
  uncertainty: Any other source of uncertainty that the meeting raised
  sources: "The source of your own data: {tables}"
changes:
  since: The previous assessment is “{name}”.
  absent: The previous assessment, “{name}”, does not have this stock.
  revised: "These data have been extended or revised: {tables}."
  added: "These data are new: {tables}."
  dropped: "These data are no longer used: {tables}."
  same_data: The data are the same.
  settings: "These settings differ: {keys}."
  settings_of_one: "{count} {count:setting exists|settings exist} in only one of the two assessments."
  same_settings: The settings are the same.
  more: "{count} {count:other|others}"
captions:
  inputs: The data, and where they come from.
  changes: Estimates beside those of “{name}”. A dash marks a value that one of them does not give.
origins:
  bundled: Supplied with gulfstock
  retrieved: Public file, checksum verified
  user: Supplied by the authors
labels:
  figure: Figure
  table: Table
  tac: TAC
  input: Data
  origin: Origin
  stand_in: Stand-in
  before: Previous assessment
