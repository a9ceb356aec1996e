// Statistics over many maps, for the eye. The pipeline `flow` has them for every map, with higher-order slopes.

/** A mean needs values in this share of the maps. */
const LEAST_COVERAGE = 0.5;

/** Each place's first row, with the percentage of the maps that have it and all its rows. */
function coverage(maps) {
  return [...groupBy(maps.flatMap(rows => rows.filter(row => !(row.partition > 1))), placeKey).values()]
    .map(rows => ({ ...rows[0], flag: 1, remark: '', coverage_percent: 100 * rows.length / maps.length, rows }));
}

function meanFlow(maps) {
  const means = coverage(maps).filter(point => point.coverage_percent >= 100 * LEAST_COVERAGE).map(({ lat, lon, station, step, rows }) =>
    ({ lat, lon, station, step, u_m_s: mean(rows.map(row => row.u_m_s)), v_m_s: mean(rows.map(row => row.v_m_s)) }));
  const spacing = spacingKm(means);
  const near = neighbourhood(means, 2.1 * spacing);
  return means.map(point => {
    const around = near(point).map(other => [...offsetKm(point, other), other.u_m_s, other.v_m_s]);
    const middles = [0, 1, 2, 3].map(column => mean(around.map(values => values[column])));
    const moment = (a, b) => sum(around.map(values => (values[a] - middles[a]) * (values[b] - middles[b])));
    const determinant = moment(0, 0) * moment(1, 1) - moment(0, 1) ** 2;
    const slope = (column, axis) => (determinant > spacing ** 4 && around.length > 4
      ? (moment(column, axis) * moment(1 - axis, 1 - axis) - moment(column, 1 - axis) * moment(0, 1)) / determinant / 1000 : NaN);
    return { ...point, vorticity_per_s: slope(3, 0) - slope(2, 1), divergence_per_s: slope(2, 0) + slope(3, 1) };
  });
}

/** A function that gives the points within a distance of a place. */
function neighbourhood(points, km) {
  const square = place => offsetKm(points[0], place).map(offset => Math.floor(offset / km));
  const squares = groupBy(points, point => String(square(point)));
  return place => {
    const [x, y] = square(place);
    return [-1, 0, 1].flatMap(dx => [-1, 0, 1].flatMap(dy => squares.get(String([x + dx, y + dy])) ?? [])).filter(point => distanceKm(place, point) <= km);
  };
}

/** Lines along the flow that keep apart, each running downstream. */
function streamlines(points) {
  const spacing = spacingKm(points);
  if (points.length < 9 || !(spacing > 0)) return [];
  const near = neighbourhood(points, 1.6 * spacing);
  const apart = Math.max(0.9, Math.sqrt(points.length) / 22) * spacing;
  const square = place => String(offsetKm(points[0], place).map(offset => Math.round(offset / apart)));
  const owners = new Map();
  const step = (from, by, km) => {
    const around = near(by);
    if (!around.some(point => distanceKm(by, point) < 0.75 * spacing)) return null;
    const [u, v] = ['u_m_s', 'v_m_s'].map(column => sum(around.map(point => point[column] * Math.exp(-2 * (distanceKm(by, point) / spacing) ** 2))));
    return u || v ? moved(from, km * u / Math.hypot(u, v), km * v / Math.hypot(u, v)) : null;
  };
  const trace = (seed, km) => {
    const line = [];
    for (let at = seed; line.length < 400; line.push(at)) {
      const middle = step(at, at, km / 2);
      at = middle && step(at, middle, km);
      if (!at || (owners.get(square(at)) ?? seed) !== seed) break;
      owners.set(square(at), seed);
    }
    return line;
  };
  return points.flatMap(seed => (owners.has(square(seed)) ? [] : [[...trace(seed, -spacing / 3).reverse(), seed, ...trace(seed, spacing / 3)]])).filter(line => line.length > 7);
}
