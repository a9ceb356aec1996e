# `braggline plugins STEP` lists the parameters that can follow `with:`.
summary: The chain of Wang (2015) for WERA, with its four wind models and three swell schemes
steps:
  read:           {use: wera.read, with: {acquisition_chirps: 2048}}
  beams:
    use: wera.beams
    from: read
    with: {segment_chirps: 512, overlap: 0, ranges_averaged: 4, sector_deg: 60, beam_step_deg: 5}
  bragg:          {use: qc.bragg, from: beams}
  radials:        {use: current.radial, from: bragg, with: {lines: both}}
  cardioid:       {use: wind.cardioid, from: bragg}
  sech2:          {use: wind.sech2, from: bragg}
  harlan-georges: {use: wind.harlan-georges, from: bragg}
  long-trizna:    {use: wind.long-trizna, from: bragg}
  hourly:         {use: qc.hourly-average, from: bragg, with: {acquisitions: 3}}
  peaks:          {use: qc.swell-peaks, from: hourly}
  pos:            {use: swell.pos, from: peaks}
  ls:             {use: swell.ls, from: peaks}
  constant:       {use: swell.constant, from: peaks, with: {direction_deg: 140}}
  totals:         {use: current.pair, from: radials}
  wind-pairs:     {use: wind.two-station, from: [cardioid, sech2, harlan-georges, long-trizna]}
  pos-pairs:      {use: swell.two-station-pos, from: peaks}
  ls-pairs:       {use: swell.two-station-ls, from: peaks}
  doppler:        {use: report.spectra}
  csv:            {use: formats.csv}
