// Elements. Text only ever becomes a text node, so no name can turn into markup.

/** An element, from a tag with optional classes, as in "div.card". */
function el(tag, ...children) {
  const [name, ...classes] = tag.split('.');
  const node = document.createElement(name);
  node.classList.add(...classes);
  return fill(node, ...children);
}

function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(child => child != null && child !== false));
  return node;
}

function withProperties(node, properties) {
  return Object.assign(node, properties);
}

function button(label, onclick) {
  return withProperties(el('button', label), { type: 'button', onclick });
}

function table(headings, rows) {
  return el('div.scroll', el('table.plain', el('thead', el('tr', headings.map(text => el('th', text)))),
    el('tbody', rows.map(row => el('tr', row.map(cell => el('td', String(cell ?? ''))))))));
}

function card(title, ...children) {
  return el('section.card', el('h2', title), children);
}

/** Labelled values, from pairs. */
function valueList(pairs) {
  return el('dl.values', pairs.map(([label, value]) => el('div', el('dt', label), el('dd', value))));
}

/** Lets only the latest of several overlapping tasks finish: each gets a test of whether it still is that. */
function latestOnly(task) {
  let turn = 0;
  return (...values) => {
    const own = ++turn;
    return task(() => own === turn, ...values);
  };
}

/** Calls back with an element's size, at first and whenever that changes. */
function onSize(node, resized) {
  new ResizeObserver(() => node.clientWidth > 0 && requestAnimationFrame(() => resized(node.clientWidth, node.clientHeight))).observe(node);
}
