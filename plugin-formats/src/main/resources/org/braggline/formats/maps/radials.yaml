# `braggline plugins STEP` lists the parameters that can follow `with:`.
summary: Radial maps of any make to flagged radials and current vectors; totals are converted
steps:
  read:     {use: formats.radials}
  crad:     {use: wera.crad}
  checked:  {use: qc.radial-tests, from: [read, crad], with: {enabled: true}}
  # Or current.weighted, current.optimal, current.pair.
  totals:   {use: current.least-squares, from: checked}
  currents: {use: qc.total-tests, from: totals}
  imported: {use: formats.totals}
  cur-asc:  {use: wera.cur-asc}
  csv:      {use: formats.csv}
  netcdf:   {use: formats.netcdf}
  lluv:     {use: formats.lluv}
