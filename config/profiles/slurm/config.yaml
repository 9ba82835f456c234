# snakemake --profile config/profiles/slurm. See docs/cluster.md.
executor: slurm
jobs: 200
local-cores: 2  # for the small jobs that stay on the login node
retries: 2  # each with twice the memory and run time of the last
keep-going: true
latency-wait: 60  # a network file system may be slow to show a new file
scheduler: greedy

# Every rule sets its own memory and run time. Add your site's names here if it needs them:
# default-resources:
#   slurm_account: my-account
#   slurm_partition: standard
