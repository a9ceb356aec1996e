summary: Cross-spectra to short-time and merged radials as CSV, and nothing else
steps:
  read:   {use: seasonde.read}
  limits: {use: seasonde.file-limits, from: read}
  music:  {use: seasonde.music, from: limits}
  short:  {use: current.short-time, from: music}
  merge:  {use: seasonde.merge, from: short}
  csv:    {use: formats.csv}
