summary: Beam I/Q recordings to radial currents, wind direction and swell
steps:
  read:     {use: beam-iq.read}
  bragg:    {use: qc.bragg, from: read}
  radials:  {use: current.radial, from: bragg}
  sech2:    {use: wind.sech2, from: bragg}
  hourly:   {use: qc.hourly-average, from: bragg}
  peaks:    {use: qc.swell-peaks, from: hourly}
  pos:      {use: swell.pos, from: peaks}
  constant: {use: swell.constant, from: peaks}
  doppler:  {use: report.spectra}
  csv:      {use: formats.csv}
