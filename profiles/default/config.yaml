# Snakemake reads this whenever it runs the Snakefile beside this folder. See docs/snakemake.md.
nolock: true  # each assessment has a lock of its own, which never needs unlocking
rerun-incomplete: true  # carry on after a kill
scheduler: greedy  # the default starts a solver each time that a job ends
