title: Made-up cod
sections: {projections: Catch options}
headline:
  status: Biomass in {year} was {ratio:.0%} of the limit reference point.
  advice: A catch of {tac:,.0f} t of {group} meets the objective.
  exploratory: These results are made up.
paragraphs:
  model: The model is fitted to {years} {years:year|years} of {group}.
figures:
  biomass:
    caption: Biomass of {group} to {year}.
    alt: A line with a shaded band, by year, for {group}.
    x: Year
    y: Biomass (t)
tables:
  biomass: {caption: Biomass by year., columns: {biomass_t: Biomass (t)}}
  options: {caption: Catch options for every year.}
  draws: {caption: Every draw.}
  paper: {caption: This assessment beside the published one.}
labels: {biomass: Biomass, limit: Limit reference point (t), rate: Growth rate}
names: {seals: Grey seals, survey: Trawl survey, peels: Retrospective peels}
brief:
  panels: (A) Catch. (B) Biomass. (C) Mortality. (D) Recruits.
  panels_alt: Four panels, each with a falling line.
