# Acquisitions of the size of the thesis's: 92 ranges, 16 antennas and 2048 chirps, in 24 MB each.
acquisitions: 3
current: {u_m_s: 0.3, tide_m_s: 0.4}
wind: {from_deg: 325, speed_m_s: 7}
swells: [{hs_m: 1.8, frequency_hz: 0.085, from_deg: 270}]
stations:
  - {id: abc, lat: 47.2, lon: -6, boresight_deg: 270, ranges: 92}
