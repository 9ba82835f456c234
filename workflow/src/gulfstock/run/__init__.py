"""Running an assessment: its config, checks, plan, retrieval, staleness and jobs."""
