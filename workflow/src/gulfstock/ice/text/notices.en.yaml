notices:
  simulated: simulated ice
  no_table: there is no ice table
  no_trend: a trend needs {count} years of ice charts since {year}
