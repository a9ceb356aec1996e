# Two small stations for an hour, whose common cells the fit's benchmark goes through.
current: {u_m_s: 0.3, tide_m_s: 0.4}
wind: {from_deg: 325, speed_m_s: 7}
swells: [{hs_m: 1.8, frequency_hz: 0.085, from_deg: 270}]
stations:
  - {id: one, lat: 47.2, lon: -6, boresight_deg: 240}
  - {id: two, lat: 47.05, lon: -6, boresight_deg: 300}
