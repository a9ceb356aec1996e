// What figures share: a title, a frame with axes, and a colour bar.

function drawTitle(pen, width, title, subtitle) {
  pen.text(fitted(title, 14, width - 16), width / 2, 12, { size: 13, bold: true });
  if (subtitle) pen.text(fitted(subtitle, 12, width - 8), width / 2, 28, { colour: FAINT });
}

/**
 * Draws a frame around what a function draws inside it.
 *
 * Each axis has a label, limits, and optionally its own ticks as pairs of a value and its text.
 */
function drawAxes(pen, area, across, up, inside) {
  const x = value => area.x + area.width * (value - across.limits[0]) / (across.limits[1] - across.limits[0]);
  const y = value => area.y + area.height * (up.limits[1] - value) / (up.limits[1] - up.limits[0]);
  const marks = (axis, length) => axis.ticks ?? ticks(...axis.limits, Math.max(3, length / 55)).map(value => [value, show(value, 6)]);
  const bottom = area.y + area.height;
  pen.within(area, () => inside(x, y));
  for (const [value, text] of marks(across, area.width)) {
    pen.paths([[[x(value), bottom], [x(value), bottom + 4]]], { stroke: INK });
    pen.text(text, x(value), bottom + 13, { size: 11 });
  }
  for (const [value, text] of marks(up, 1.3 * area.height)) {
    pen.paths([[[area.x - 4, y(value)], [area.x, y(value)]]], { stroke: INK });
    pen.text(text, area.x - 7, y(value), { size: 11, align: 'right' });
  }
  pen.paths([corners(area)], { stroke: INK });
  if (across.label) pen.text(fitted(across.label, 12, area.width + 30), area.x + area.width / 2, bottom + 30);
  if (up.label) pen.text(fitted(up.label, 12, area.height + 50), area.x - 44, area.y + area.height / 2, { upright: true });
}

/** It takes 46 pixels of height. */
function drawColourBar(pen, scale, middle, top, most) {
  const bar = { x: middle - Math.min(most, 360) / 2, y: top, width: Math.min(most, 360), height: 10 };
  const angles = scale.low === 0 && [180, 360].includes(scale.high) && scale.label.includes('°');
  drawAxes(pen, bar, { limits: [scale.low, scale.high], ticks: angles ? multiples(scale.high / 4, 0, scale.high).map(deg => [deg, String(deg)]) : null }, { limits: [0, 1], ticks: [] }, () => {
    for (let n = 0; n < 128; n++) pen.paths([corners({ ...bar, x: bar.x + n * bar.width / 128 })], { fill: scale.colours[2 * n] });
  });
  pen.text(fitted(scale.label, 12, 2 * middle - 8), middle, top + 38);
}

/** Entries of a colour and a text, in centred rows. */
function drawKey(pen, entries, width, top) {
  const rows = [[]];
  const length = entry => textWidth(entry.label, 11) + 30;
  for (const entry of entries) {
    if (sum(rows.at(-1).map(length)) + length(entry) > width) rows.push([]);
    rows.at(-1).push(entry);
  }
  rows.forEach((row, n) => {
    let x = (width - sum(row.map(length))) / 2 + 5;
    for (const entry of row) {
      const y = top + 15 * n;
      if (entry.at) pen.paths([[[x + 11, y + 5], [x + 6.5, y - 4], [x + 15.5, y - 4]]], { fill: entry.colour });
      else pen.paths([[[x, y], [x + 16, y]]], { stroke: entry.colour, width: entry.band ? 10 : 2, dash: entry.dash });
      pen.text(entry.label, x + 20, y, { size: 11, align: 'left' });
      x += length(entry);
    }
  });
}
