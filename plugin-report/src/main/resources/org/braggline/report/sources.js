// What can be mapped, and the steps and stations that it comes from.

/** A mean or a time series goes through this many maps at most. */
const MOST_MAPS = served ? 150 : 400;

const column = name => row => row[name];
const speed = row => Math.hypot(row.u_m_s, row.v_m_s);
const heading = row => Math.atan2(row.u_m_s, row.v_m_s) / RAD;
const travel = row => row.from_deg + 180;

const VELOCITY = { id: 'velocity_m_s', label: 'Velocity towards the radar', unit: 'm/s', palette: 'diverging' };
const SPEED = { id: 'speed', label: 'Current speed', unit: 'm/s', value: speed, palette: 'arrows', fromZero: true, arrow: heading, arrowsOnly: true };
const COVERAGE = { id: 'coverage_percent', label: 'Temporal coverage', unit: '%', limits: [0, 100], over: coverage };
const perSecond = (id, label) => ({ id, label, unit: '10⁻⁵/s', palette: 'diverging', value: row => 1e5 * row[id] });
const SLOPES = [perSecond('vorticity_per_s', 'Vorticity'), perSecond('divergence_per_s', 'Divergence')];
const MEAN_FLOW = { id: 'mean', label: 'Mean flow', unit: 'm/s', value: speed, fromZero: true, streams: true };
const compass = what => ({ id: 'from_deg', label: `${what} from`, unit: '°', palette: 'cyclic', limits: [0, 360], arrow: travel, circular: true });
const relative = what => ({ id: 'relative_deg', label: `${what} to the beam, 180 towards the radar`, name: 'Direction to the beam', unit: '°', limits: [0, 180] });
const RADIAL = [VELOCITY, { id: 'uncertainty_m_s', label: 'Uncertainty', unit: 'm/s', fromZero: true }, COVERAGE];

/** By product. `over` makes one map of many, and `arrow` gives where something moves to. */
const PRODUCTS = new Map(Object.entries({
  currents: ['Current vectors', SPEED, { id: 'u_m_s', label: 'Eastward current', unit: 'm/s', palette: 'diverging' }, { id: 'v_m_s', label: 'Northward current', unit: 'm/s', palette: 'diverging' },
    { id: 'gdop', label: 'Dilution of precision' }, ...[MEAN_FLOW, ...SLOPES].map(quantity => ({ ...quantity, over: meanFlow })), COVERAGE],
  radials: ['Radial currents', ...RADIAL],
  'radials-short': ['Short-time radials', ...RADIAL],
  wind: ['Wind', compass('Wind'), relative('Wind'), { id: 'bragg_ratio_db', label: 'Bragg ratio', unit: 'dB', palette: 'diverging' }, COVERAGE],
  swell: ['Swell', { id: 'hs_m', label: 'Swell height', unit: 'm', fromZero: true, arrow: travel }, { id: 'period', label: 'Swell period', unit: 's', value: row => 1 / row.frequency_hz, arrow: travel },
    { id: 'frequency_hz', label: 'Swell frequency', unit: 'Hz' }, compass('Swell'), relative('Swell'), COVERAGE],
  waves: ['Sea state', { id: 'hs_m', label: 'Significant wave height', unit: 'm', fromZero: true }, { id: 'mean_period_s', label: 'Mean period', unit: 's' }, COVERAGE],
  'mean-flow': ['Mean flow', MEAN_FLOW, ...SLOPES],
  coverage: ['Coverage', { id: 'coverage', label: 'Temporal coverage', unit: '%', limits: [0, 100], value: row => 100 * row.coverage }],
}).map(([id, [name, ...quantities]]) => [id, { id, name, quantities: quantities.map(quantity => ({ value: column(quantity.id), name: quantity.label, ...quantity })) }]));

const FLAGS = [{ id: '3', name: 'All but failed' }, { id: '2', name: 'Good only' }, { id: '4', name: 'All' }];

const productsAtHand = () => [...PRODUCTS.values()].filter(product => seriesOf(product.id).length > 0);

/** Each step, model and station that a product has rows of, going by a few of its files. */
async function sourcesOf(product) {
  const all = seriesOf(product.id);
  const found = await Promise.all(all.map(async series => {
    const rows = (await Promise.all(thinned(series.times, all.length > 20 ? 2 : 6).map(time => rowsAt(series, time)))).flat();
    const groups = [...groupBy(rows.filter(row => Number.isFinite(row.lat + row.lon)), row => JSON.stringify([row.step, row.model ?? '', row.station]))];
    return groups.map(([id, sample]) => {
      const { step, model = '', station } = sample[0];
      const variant = step + (step.includes(model) ? '' : ` (${model})`);
      return { id: id + series.tail, name: `${station} · ${variant}`, variant, step, model, station, series, sample };
    });
  }));
  const rank = source => (source.model === 'fit' ? 0 : source.model === 'sech2' ? 1 : 2) + (source.station.includes('+') ? 0 : 3);
  return found.flat().sort((a, b) => rank(a) - rank(b));
}

async function mapOf(source, time, worstFlag = 4) {
  return (await rowsAt(source.series, time)).filter(row => row.step === source.step && (row.model ?? '') === source.model && row.station === source.station
    && !(row.flag > worstFlag) && Number.isFinite(row.lat + row.lon));
}

/** The quantities of which some rows have a value. */
function quantitiesOf(product, rows) {
  return product.quantities.filter(quantity => quantity.over || rows.some(row => Number.isFinite(quantity.value(row))));
}

/** Where the stations stand, by their ids. */
async function stationsAtHand() {
  const stations = new Map();
  for (const series of ['radials', 'radials-short', 'wind', 'rejections'].flatMap(seriesOf).filter(some => some.station && !some.station.includes('+'))) {
    if (!stations.get(series.station)) stations.set(series.station, stationOf(await rowsAt(series, series.times.at(-1))));
  }
  return [...stations].filter(([, place]) => place).map(([id, place]) => ({ id, ...place }));
}

/** The rejections at a source's time by the steps that it is made from. */
async function rejectionsOf(source, time) {
  const made = lineage(source.step);
  const rows = await Promise.all(seriesOf('rejections').filter(series => series.station === source.series.station).map(series => rowsAt(series, time)));
  return rows.flat().filter(row => row.station === source.station && (made.includes(row.step) || !steps().has(source.step)));
}
