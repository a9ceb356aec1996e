# `braggline plugins STEP` lists the parameters that can follow `with:`.
summary: Doppler spectrum tables to radial currents, wind direction and swell
steps:
  read:           {use: formats.spectrum-table}
  bragg:          {use: qc.bragg, from: read}
  radials:        {use: current.radial, from: bragg}
  cardioid:       {use: wind.cardioid, from: bragg}
  sech2:          {use: wind.sech2, from: bragg}
  harlan-georges: {use: wind.harlan-georges, from: bragg}
  long-trizna:    {use: wind.long-trizna, from: bragg}
  # Each spectrum is taken as already averaged, so there is no hourly step.
  peaks:          {use: qc.swell-peaks, from: read}
  pos:            {use: swell.pos, from: peaks}
  ls:             {use: swell.ls, from: peaks}
  constant:       {use: swell.constant, from: peaks, with: {direction_deg: 140}}
  csv:            {use: formats.csv}
