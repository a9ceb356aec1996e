// The output folder: packed into the page, or asked of the server.

const packedIndex = document.getElementById('index');
const served = !packedIndex;
const MOST_CACHED = 400;
const cache = new Map();

/** The run's record, and the times of each product's series. */
let index;

async function ask(path) {
  const reply = await fetch(path);
  if (!reply.ok) throw new Error(`${path}: ${reply.status}`);
  return reply;
}

async function loadIndex() {
  index = served ? await (await ask('viewer/index')).json() : JSON.parse(packedIndex.textContent);
  cache.clear();
}

async function bytesOf(path) {
  if (served) return (await ask('viewer/file/' + encodeURI(path))).arrayBuffer();
  const text = atob(document.getElementById(path).textContent);
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

/** A parsed file, or the fallback if it has gone or is damaged. */
function load(path, parse, fallback) {
  if (!cache.has(path)) {
    if (cache.size >= MOST_CACHED) cache.delete(cache.keys().next().value);
    cache.set(path, bytesOf(path).then(parse).catch(failure => {
      console.warn(path, failure);
      return fallback;
    }));
  }
  return cache.get(path);
}

function pathOf(product, tail, time) {
  const stamp = new Date(time).toISOString().replace('.000', '');
  return `${product}/${stamp.slice(0, 10).replaceAll('-', '/')}/${stamp.replace(/[-:]/g, '')}_${tail}.${product === 'doppler' ? 'dop' : 'csv'}`;
}

/** A product's series: the times of each tail of its files' names. */
function seriesOf(product) {
  return Object.entries(Object.hasOwn(index.products, product) ? index.products[product] : {}).map(([tail, times]) => {
    const parts = tail.split('_').map(part => {
      try { return decodeURIComponent(part); } catch { return part; }
    });
    return { product, tail, times, station: parts.length > 1 ? parts[0] : '', stage: parts.at(-1) };
  });
}

function rowsAt(series, time) {
  return series.times.includes(time) ? load(pathOf(series.product, series.tail, time), parseCsv, []) : Promise.resolve([]);
}

function extra(path, parse, fallback) {
  return index.extras.includes(path) ? load(path, parse, fallback) : Promise.resolve(fallback);
}

function decode(bytes) {
  return new TextDecoder().decode(bytes);
}

const TEXT_COLUMNS = new Set(['time', 'station', 'step', 'model', 'remark', 'reason', 'detail', 'product', 'quantity', 'by', 'group', 'constituent']);

/** Rows as objects. An empty cell of a column of numbers is NaN. */
function parseCsv(bytes) {
  const cell = /(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n|\r|$)/y;
  const text = decode(bytes);
  const rows = [];
  let names;
  let cells = [];
  while (cell.lastIndex < text.length) {
    const [, quoted, plain, end] = cell.exec(text);
    cells.push(quoted === undefined ? plain : quoted.replaceAll('""', '"'));
    if (end === ',') continue;
    if (!names) {
      names = cells;
    } else if (cells.length === names.length) {
      const row = {};
      names.forEach((name, at) => {
        row[name] = TEXT_COLUMNS.has(name) ? cells[at].replace(/^'(?=[-=+@])/, '') : cells[at] === '' ? NaN : +cells[at];
      });
      rows.push(row);
    }
    cells = [];
  }
  return rows;
}

/** The run's steps by name. */
function steps() {
  return new Map(Object.entries(index.run.pipeline?.steps ?? {}));
}

/** A step and all that it is made from, the nearest first. */
function lineage(step) {
  const all = steps();
  const found = new Set([step]);
  for (const name of found) all.get(name)?.from.forEach(source => found.add(source));
  return [...found];
}
