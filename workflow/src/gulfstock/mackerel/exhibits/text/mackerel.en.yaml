extends: censored
title: Atlantic mackerel
figures:
  landings:
    caption: Landings by fleet, and the bounds on this stock's total catch, which count only a share of
      the US catch. Foreign vessels in US waters are left out.
    alt: Stacked areas of landings by year, with two lines for the bounds.
    x: Year
    y: Catch (kt)
tables:
  landings:
    caption: Landings, catch bounds and the egg index in the last years.
    columns:
      canada_landings: Canada (t)
      us_landings: US (t)
      catch_lower: Lower bound (t)
      catch_upper: Upper bound (t)
      egg_index: Eggs (trillions)
  fleets:
    caption: Landings by fleet, in tonnes.
  missing_catch:
    caption: Projected catch outside the TAC, over all years of the decision table.
    columns:
      recruitment: Recruitment
      canada_catch_5: Canada 5% (t)
      canada_catch_95: Canada 95% (t)
      us_catch_5: US 5% (t)
      us_catch_95: US 95% (t)
  paper:
    caption: This assessment beside Smith et al. (2022), with their three definitions of SSB. Their F40%
      comes from a grid in steps of 0.01. The tolerances are 12% for SSB, 5% for the LRP, 8 points for
      probabilities and 0.12 for ratios.
  definitions:
    caption: >-
      The fit and reference points with one definition of SSB throughout. The paper's mix sets SSB after M against an
      LRP of 1 January.
labels:
  canada_landings: Canadian landings
  canada_commercial_t: Canada
  canada_foreign_t: Foreign, in Canada
  canada_other: Canada, not by fleet
  us_commercial_t: US commercial
  us_recreational_t: US recreational
  us_discards_t: US discards
  us_other: US, not by fleet
  lower_bound: Lower bound
  upper_bound: Upper bound
  paper_ssb: SSB in {year} (t)
  paper_recruitment: Recruits in {year} (thousands)
  paper_fbar: Mean F in {year}
  paper_catch: Catch in {year} (t)
  paper_p_above_lrp: P(SSB > LRP) in {year}, TAC {tac:,.0f} t, {recruitment}
  paper_ssb_over_lrp: SSB/LRP in {year}, TAC {tac:,.0f} t, {recruitment}
  index: Egg production (trillions)
  egg_survey: Egg index
names:
  landings: landings
  canadian_catch: Canadian catch
  us_catch: US catch
  egg_index: egg index
brief:
  paper: >-
    Smith, A.D., Girard, L., Boudreau, M., Van Beveren, E., and Plourde, S. 2022. DFO Can. Sci. Advis. Sec. Res. Doc.
    2022/045. The source of the model, and of the tables supplied with gulfstock, which a language model transcribed.
