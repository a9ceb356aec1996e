# `braggline plugins STEP` lists the parameters that can follow `with:`.
summary: WERA recordings to radial currents by MUSIC, which resolves what a beam smears
steps:
  read:           {use: wera.read}
  music:          {use: wera.music, from: read}
  radials:        {use: current.binned, from: music}
  checked:        {use: qc.radial-tests, from: radials}
  totals:         {use: current.least-squares, from: checked}
  currents:       {use: qc.total-tests, from: totals}
  csv:            {use: formats.csv}
  netcdf:         {use: formats.netcdf}
  lluv:           {use: formats.lluv}
