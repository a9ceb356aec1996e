// Figures are drawn with a pen, so that the screen, a PNG and an SVG show the same.

const FONT = 'Helvetica, Arial, sans-serif';

function canvasPen(canvas, width, height, density = devicePixelRatio) {
  Object.assign(canvas, { width: Math.round(width * density), height: Math.round(height * density) });
  Object.assign(canvas.style, { width: width + 'px', height: height + 'px' });
  const context = canvas.getContext('2d');
  context.scale(density, density);
  return contextPen(context);
}

function contextPen(context) {
  context.lineJoin = 'round';
  return {
    /** One or more lines of points, filled as one shape if there is a fill. */
    paths(lines, { fill: inside, stroke, width = 1, dash = [] }) {
      context.beginPath();
      for (const points of lines) {
        points.forEach(([x, y], n) => (n ? context.lineTo(x, y) : context.moveTo(x, y)));
        if (inside) context.closePath();
      }
      context.setLineDash(dash);
      if (inside) Object.assign(context, { fillStyle: inside }).fill('evenodd');
      if (stroke) Object.assign(context, { strokeStyle: stroke, lineWidth: width }).stroke();
    },
    text(text, x, y, { size = 12, align = 'center', colour = INK, bold, upright } = {}) {
      context.save();
      context.translate(x, y);
      context.rotate(upright ? -Math.PI / 2 : 0);
      Object.assign(context, { font: `${bold ? 'bold ' : ''}${size}px ${FONT}`, textAlign: align, fillStyle: colour }).fillText(text, 0, 0.35 * size);
      context.restore();
    },
    within({ x, y, width, height }, draw) {
      context.save();
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      draw();
      context.restore();
    },
  };
}

function svgPen(width, height) {
  const make = (name, attributes, parent) => {
    const node = document.createElementNS('http://www.w3.org/2000/svg', name);
    Object.entries(attributes).forEach(([key, value]) => node.setAttribute(key, value));
    return parent ? parent.appendChild(node) : node;
  };
  const root = make('svg', { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT, 'stroke-linejoin': 'round', 'fill-rule': 'evenodd' });
  let group = root;
  return {
    root,
    paths(lines, { fill: inside, stroke, width: thickness = 1, dash }) {
      const d = lines.filter(points => points.length).map(points => 'M' + points.map(point => point.map(value => value.toFixed(1))).join('L') + (inside ? 'Z' : '')).join('');
      make('path', { d, fill: inside ?? 'none', ...stroke && { stroke, 'stroke-width': thickness }, ...dash && { 'stroke-dasharray': dash } }, group);
    },
    text(text, x, y, { size = 12, align = 'center', colour = INK, bold, upright } = {}) {
      make('text', {
        transform: `translate(${x} ${y})${upright ? ' rotate(-90)' : ''}`, y: 0.35 * size, 'font-size': size, fill: colour,
        'font-weight': bold ? 'bold' : 'normal', 'text-anchor': { left: 'start', center: 'middle', right: 'end' }[align],
      }, group).textContent = text;
    },
    within(area, draw) {
      const id = 'clip' + root.childElementCount;
      make('rect', area, make('clipPath', { id }, root));
      group = make('g', { 'clip-path': `url(#${id})` }, root);
      draw();
      group = root;
    },
  };
}

const corners = ({ x, y, width, height }) => [[x, y], [x + width, y], [x + width, y + height], [x, y + height], [x, y]];
const circle = (x, y, radius, sides = 14) => Array.from({ length: sides + 1 }, (_, n) => [x + radius * Math.cos(2 * Math.PI * n / sides), y + radius * Math.sin(2 * Math.PI * n / sides)]);

const measure = document.createElement('canvas').getContext('2d');

function textWidth(text, size) {
  return Object.assign(measure, { font: `${size}px ${FONT}` }).measureText(text).width;
}

/** A text that is shortened to a width. */
function fitted(text, size, width) {
  let length = Math.min(text.length, 200);
  while (length > 1 && textWidth(text.slice(0, length), size) > width) length--;
  return length < text.length ? text.slice(0, length - 1) + '…' : text;
}

/** Buttons that save what a function draws, at the size that another gives. */
function saveButtons(name, size, draw) {
  const onPaper = pen => {
    const [width, height] = size();
    pen.paths([corners({ x: 0, y: 0, width, height })], { fill: '#fff' });
    draw(pen, width, height);
  };
  const save = (blob, extension) => {
    const href = URL.createObjectURL(blob);
    withProperties(el('a'), { href, download: `${name().replace(/[^\w.=-]+/g, '_').replace(/^[._]+|_$/g, '')}.${extension}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60e3);
  };
  return el('div.saves',
    button('PNG', () => {
      const canvas = el('canvas');
      onPaper(canvasPen(canvas, ...size(), 3));
      canvas.toBlob(blob => save(blob, 'png'));
    }),
    button('SVG', () => {
      const pen = svgPen(...size());
      onPaper(pen);
      save(new Blob([new XMLSerializer().serializeToString(pen.root)], { type: 'image/svg+xml' }), 'svg');
    }));
}

/** A figure as wide as its place. Its height may be a function of that width. */
function figure(title, height, draw) {
  const canvas = withProperties(el('canvas'), { role: 'img', ariaLabel: title });
  const holder = el('div', canvas);
  const size = () => [holder.clientWidth, typeof height === 'function' ? height(holder.clientWidth) : height];
  canvas.style.cssText = 'display: block; max-width: 100%';
  onSize(holder, () => holder.isConnected && draw(canvasPen(canvas, ...size()), ...size()));
  return el('figure', holder, saveButtons(() => title, size, draw));
}
