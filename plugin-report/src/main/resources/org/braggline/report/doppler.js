// Reads the files of spectra that DopplerFile.java writes.

const MARKS = ['noise', 'bragg', 'line', 'peak', 'masked', 'firstOrder'];

function parseDoppler(bytes) {
  const view = new DataView(bytes);
  let at = 0;
  const whole = () => view.getInt32((at += 4) - 4, true);
  const number = () => view.getFloat32((at += 4) - 4, true);
  const list = (item, count = whole()) => Array.from({ length: count }, item);
  const text = (length = whole()) => decode(bytes.slice(at, at += length));
  const cell = () => ({ range_km: number(), bearing_deg: number(), lat: number(), lon: number() });
  const decibels = () => {
    const [count, bytesEach, low, step] = [whole(), whole(), number(), number()];
    const start = at;
    at += count * bytesEach;
    return () => list((_, n) => {
      const level = bytesEach === 1 ? view.getUint8(start + n) : view.getUint16(start + 2 * n, true);
      return level ? low + (level - 1) * step : NaN;
    }, count);
  };
  const spectrum = () => ({ ...cell(), firstHz: number(), stepHz: number(), db: decibels() });

  if (text() !== 'braggline-doppler' || whole() !== 1) throw new Error('of another version');
  const file = { station: text(), radarHz: number() };
  file.spectra = list(() => ({ ...spectrum(), marks: list(() => ({ kind: MARKS[number()], a: number(), b: number() })) }));
  file.antennas = list(() => ({ east: number(), north: number() }));
  file.beams = list(() => ({ bearing: number(), weights: list(number, file.antennas.length) }));
  file.waveHz = list(number);
  file.seas = list(() => ({ ...cell(), db: decibels(), echoes: list(() => ({ station: text(), ...spectrum() })) }));
  return file;
}

function dopplerAt(series, time) {
  return load(pathOf('doppler', series.tail, time), parseDoppler, null);
}
