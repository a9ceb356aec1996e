// Arithmetic, and how numbers and times are written.

const RAD = Math.PI / 180;
const HOUR = 3600e3;

const sum = values => values.reduce((total, value) => total + value, 0);
const mean = values => sum(values) / values.length;
const distinct = values => [...new Set(values)];
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** An angle from -180 to 180 degrees. */
const turn = deg => deg - 360 * Math.round(deg / 360);

function quantile(values, share) {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  return sorted[Math.round(share * (sorted.length - 1))];
}

/** The item with the least value of a function. */
function least(items, value) {
  let [best, lowest] = [undefined, Infinity];
  for (const item of items) {
    const own = value(item);
    if (own < lowest) [best, lowest] = [item, own];
  }
  return best;
}

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) groups.get(key(item))?.push(item) ?? groups.set(key(item), [item]);
  return groups;
}

/** At most so many items, evenly spread. */
function thinned(items, most) {
  return items.length <= most ? items : Array.from({ length: most }, (_, n) => items[Math.round(n * (items.length - 1) / (most - 1))]);
}

/** 1, 2 or 5 times a power of ten, no smaller than a number. */
function roundStep(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return [1, 2, 5, 10].find(factor => factor * power >= size * 0.999) * power;
}

function multiples(step, low, high) {
  const first = Math.ceil(low / step - 1e-6);
  return Array.from({ length: clamp(Math.floor(high / step + 1e-6) - first + 1, 0, 60) || 0 }, (_, n) => +((first + n) * step).toPrecision(12));
}

function ticks(low, high, count) {
  return multiples(roundStep((high - low) / count), low, high);
}

/** Round limits that hold two numbers. */
function roundLimits(low, high) {
  const step = roundStep((high - low || Math.abs(high) || 1) / 10);
  const limits = [Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step];
  return !Number.isFinite(low + high) ? [0, 1] : limits[0] < limits[1] ? limits : [limits[0] - step, limits[1] + step];
}

function show(value, digits = 3) {
  return Number.isFinite(value) ? String(+value.toPrecision(digits)).replace('-', '−') : '–';
}

function showTime(time) {
  return new Date(time).toISOString().slice(0, 19).replace('T', ' ').replace(/:00$/, '') + ' UTC';
}

const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** The statistics of pairs [x, y], as `braggline compare` defines them. */
function agreement(pairs) {
  const n = pairs.length;
  const [mx, my] = [0, 1].map(axis => mean(pairs.map(pair => pair[axis])));
  const moment = (a, b) => sum(pairs.map(([x, y]) => (x - mx) ** a * (y - my) ** b));
  const [xx, yy, xy] = [moment(2, 0), moment(0, 2), moment(1, 1)];
  const b = n > 2 && xx > 0 ? Math.tan(Math.atan2(2 * xy, xx - yy) / 2) : NaN;
  return {
    n, b, a: my - b * mx, bias: my - mx,
    rms: Math.sqrt(mean(pairs.map(([x, y]) => (y - x) ** 2))),
    r: n > 2 ? xy / Math.sqrt(xx * yy) : NaN,
    stdl: Math.sqrt(Math.max(0, yy - 2 * b * xy + b * b * xx) / n),
  };
}
