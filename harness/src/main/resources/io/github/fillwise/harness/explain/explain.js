// Draws what ExplanationPage worked out. Vertices are numbered from 0 here, and from 1 on the screen.
"use strict";

const byId = id => document.getElementById(id);
const content = JSON.parse(byId("content").textContent);
const size = content.vertices.length;
const rem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);
const classes = flags => Object.keys(flags).filter(name => flags[name]).join(" ");
const each = (items, markup) => items.map(markup).join("");
const centredText = (x, y, fontSize, words, kind = "") =>
  `<text class="${kind}" x="${x}" y="${y + 0.36 * fontSize}" font-size="${fontSize}">${words}</text>`;

/** What the page shows after `step` steps of a tour. */
function sceneAt(tour, step) {
  const position = [];
  tour.order.forEach((v, k) => (position[v] = k));
  const pivot = tour.order[step - 1];
  const edges = content.edges.map(([u, v]) => ({u, v, fill: false, fresh: false}));
  tour.frames.slice(0, step + 1).forEach((frame, k) =>
    frame.fill.forEach(([u, v]) => edges.push({u, v, fill: true, fresh: k === step})));
  return {step, order: tour.order, position, pivot, edges, frame: tour.frames[step], front: content.fronts[pivot]};
}

/** Spreads points over a drawing. Returns them in pixels, and the pixels to a unit in x and in y. */
function spread(svg, points, {margin, keepShape}) {
  const {width, height} = svg.getBoundingClientRect();
  const right = Math.max(0, ...points.map(p => p.x));
  const bottom = Math.max(0, ...points.map(p => p.y));
  let dx = Math.min(width / (right + 2 * margin), 9 * rem());
  let dy = Math.min(height / (bottom + 2 * margin), 9 * rem());
  if (keepShape) dx = dy = Math.min(dx, dy);
  const at = points.map(p => ({x: width / 2 + (p.x - right / 2) * dx, y: height / 2 + (p.y - bottom / 2) * dy}));
  return {at, dx, dy};
}

function vertex(v, {x, y}, radius, kind, extra = "") {
  const label = radius < 4 ? "" : centredText(x, y, radius * (v < 99 ? 1.15 : 0.95), v + 1);
  return `<g class="vertex ${kind}" data-vertex="${v}"><title>${v + 1}</title>
    <circle cx="${x}" cy="${y}" r="${radius}"/>${label}${extra}</g>`;
}

/** Whether the straight line from p to q would run through the disc around one of the points. */
function isBlocked(p, q, points, radius) {
  const length = Math.hypot(q.x - p.x, q.y - p.y);
  const [cos, sin] = [(q.x - p.x) / length, (q.y - p.y) / length];
  return points.some(({x, y}) => {
    const along = (x - p.x) * cos + (y - p.y) * sin;
    return along > radius && along < length - radius && Math.abs((y - p.y) * cos - (x - p.x) * sin) < radius;
  });
}

function drawGraph({step, position, pivot, edges, frame}) {
  const svg = byId("graph");
  const {at, dx} = spread(svg, content.vertices.map(v => v.inGraph), {margin: 0.55, keepShape: true});
  const radius = Math.min(Math.max(0.25 * dx, Math.min(0.36 * dx, 0.6 * rem())), 1.3 * rem());
  const gone = v => position[v] < step - 1;
  const neighbors = new Set();
  const layers = {gone: "", present: "", fresh: ""};
  for (const {u, v, fill, fresh} of edges) {
    const isGone = gone(u) || gone(v);
    if (isGone && fill) continue;
    const leaving = !isGone && (u === pivot || v === pivot);
    if (leaving) neighbors.add(u + v - pivot);
    const [p, q] = [at[u], at[v]];
    const bend = fill && isBlocked(p, q, at, 0.8 * radius)
      ? Math.min(0.3, (3.4 * radius) / Math.hypot(q.x - p.x, q.y - p.y)) : 0;
    const control = `${(p.x + q.x) / 2 - bend * (q.y - p.y)} ${(p.y + q.y) / 2 + bend * (q.x - p.x)}`;
    layers[isGone ? "gone" : fresh ? "fresh" : "present"] +=
      `<path class="edge ${classes({fill, new: fresh, gone: isGone, leaving})}" data-ends="${u} ${v}"
        d="M${p.x} ${p.y}Q${control} ${q.x} ${q.y}"/>`;
  }
  const degree = v => {
    const [x, y] = [at[v].x + 1.05 * radius, at[v].y - 1.05 * radius];
    return `<g class="degree ${classes({least: frame.least.includes(v)})}">
      <circle cx="${x}" cy="${y}" r="${0.62 * radius}"/>${centredText(x, y, (frame.degrees[v] < 100 ? 0.88 : 0.6) * radius, frame.degrees[v])}</g>`;
  };
  svg.style.setProperty("--line", `${Math.max(0.7, radius / 9)}px`);
  const vertices = wanted => each(at, (place, v) => !wanted(v) ? "" :
    vertex(v, place, radius, classes({pivot: v === pivot, done: gone(v), neighbor: neighbors.has(v)}),
      v in frame.degrees ? degree(v) : ""));
  svg.innerHTML = layers.gone + vertices(gone) + layers.present + layers.fresh + vertices(v => !gone(v));
}

function drawFactor({step, order, position, edges}) {
  const svg = byId("factor");
  const {width, height} = svg.getBoundingClientRect();
  const gutter = 1.4 * rem();
  const cell = Math.min((Math.min(width, height) - gutter - 2) / Math.max(size, 1), 3 * rem());
  const left = (width - size * cell + gutter) / 2;
  const top = (height - size * cell - gutter) / 2;
  const gap = cell > 6 ? 0.08 * cell : 0;
  const entry = ({u, v, fill, fresh}) => {
    const [i, j] = [Math.max(position[u], position[v]), Math.min(position[u], position[v])];
    return `<rect class="entry ${classes({fill, new: fresh, pending: j >= step})}" data-at="${i} ${j}"
      x="${left + j * cell + gap}" y="${top + i * cell + gap}" width="${cell - 2 * gap}" height="${cell - 2 * gap}"/>`;
  };
  const rules = cell > 6
    ? each(order, (_, k) => `M${left} ${top + k * cell}h${(k + 1) * cell}V${top + size * cell}`)
    : `M${left} ${top}l${size * cell} ${size * cell}`;
  // Where the cells are too small for a label each, only the pivot has one.
  const fontSize = Math.min((size < 10 ? 0.8 : 0.62) * cell, rem());
  const labels = (v, k) => {
    const isPivot = k === step - 1;
    if (fontSize < 7 && !isPivot) return "";
    const label = (x, y) => centredText(x, y, fontSize < 7 ? 0.8 * rem() : fontSize, v + 1, classes({label: true, pivot: isPivot}));
    return label(left - gutter / 2, top + (k + 0.5) * cell) + label(left + (k + 0.5) * cell, top + size * cell + gutter / 2);
  };
  const band = step === 0 ? "" : `<rect class="band" x="${left + (step - 1) * cell}" y="${top + (step - 1) * cell}"
    width="${cell}" height="${(size - step + 1) * cell}"/>`;
  svg.innerHTML = `${band}<path class="rule" d="${rules}M${left} ${top}v${size * cell}h${size * cell}"/>`
    + each(order, v => entry({u: v, v})) + each(edges, entry) + each(order, labels);
}

function drawTree({step, position, pivot}) {
  const svg = byId("tree");
  const {at, dx, dy} = spread(svg, content.vertices.map(v => v.inTree), {margin: 0.6, keepShape: false});
  const radius = Math.max(1.5, Math.min(0.46 * dx, Math.max(0.38 * dy, Math.min(0.47 * dy, 0.5 * rem())), rem()));
  const isChild = v => content.vertices[v].parent === pivot;
  const branch = ({parent}, v) => parent < 0 ? "" :
    `<path class="edge ${classes({child: isChild(v)})}" data-ends="${v} ${parent}"
      d="M${at[v].x} ${at[v].y}L${at[parent].x} ${at[parent].y}"/>`;
  svg.style.setProperty("--line", `${Math.max(1, radius / 8)}px`);
  svg.innerHTML = each(content.vertices, branch)
    + each(at, (place, v) => v === pivot ? "" : vertex(v, place, radius, isChild(v) ? "child" : classes({done: position[v] < step})))
    + (step === 0 ? "" : vertex(pivot, at[pivot], Math.max(radius, 0.6 * rem()), "pivot"));
}

/** A block spread over `rows`, so that the terms of a sum line up. The figure scales with its font. */
function figure(block, rows, kind) {
  const em = 16;
  const plain = block.cells.length === 0;
  const height = em * (plain ? Math.min(1.2, 24 / rows.length) : 1.45);
  const columns = kind === "own" || kind === "result" ? 1 : rows.length;
  const places = block.rows.map(v => rows.indexOf(v));
  const lefts = [2 * em];
  for (let j = 0; j < columns; j++) {
    const longest = Math.max(2, ...block.cells.map(row => row[places.indexOf(j)]?.length ?? 0));
    lefts.push(lefts[j] + (plain ? height : em * (0.62 * longest + 0.7)));
  }
  const span = (i, from, to) => `M${lefts[from]} ${i * height}H${lefts[to]}v${height}H${lefts[from]}z`;
  const middle = j => (lefts[j] + lefts[j + 1]) / 2;
  let cells = "";
  let numbers = "";
  places.forEach((i, row) => places.slice(0, Math.min(row + 1, block.columns)).forEach((j, column) => {
    cells += span(i, j, j + 1);
    if (plain) return;
    numbers += centredText(middle(j), (i + 0.5) * height, em, block.cells[row][column].replace(/^-/, "−"), "number");
  }));
  const outline = each(rows, (_, i) => span(i, 0, Math.min(i + 1, columns)));
  const labels = (v, k) => centredText(em, (k + 0.5) * height, 0.9 * em, v + 1, "label row")
    + (plain || k >= columns ? "" : centredText(middle(k), rows.length * height + 0.7 * em, 0.9 * em, v + 1, "label"));
  const box = [lefts[columns], rows.length * height + (plain ? 0 : 1.3 * em)];
  return `<figure class="${kind} ${classes({plain})}"><figcaption>${block.title}</figcaption>
    <svg viewBox="0 0 ${box.join(" ")}" style="width: ${box[0] / em}em; height: ${box[1] / em}em">
    <path class="outline" d="${outline}"/><path class="cells" d="${cells}" stroke-width="${height / 20}"/>
    ${numbers}${height < 0.8 * em ? "" : each(rows, labels)}</svg></figure>`;
}

function paragraph(words) {
  return Object.assign(document.createElement("p"), {textContent: words});
}

function drawFront({step, front}) {
  const panel = byId("front");
  byId("assembly").textContent = front?.caption ?? "";
  if (!front) {
    const opening = ["Step with the buttons, the slider or the arrow keys. Click a heading to enlarge its panel.",
      content.orderOfFronts];
    panel.replaceChildren(...[...(step === 0 ? opening : []), content.failure].map(paragraph));
    return;
  }
  const term = (sign, block, kind, more = "") =>
    `<div class="term"><span class="sign">${sign}</span>${figure(block, front.front.rows, kind)}${more}</div>`;
  const update = front.update.rows.length > 0 ? figure(front.update, front.update.rows, "update") : "";
  panel.innerHTML = each(front.terms, (block, k) => k === 0 ? term("", block, "own") : term("+", block, "child"))
    + term(front.terms.length > 0 ? "=" : "", front.front, "sum")
    + term("→", front.column, "result", update);
  shrinkToFit(panel);
}

/** Finds the largest font that fits, by bisection. Below a size that can be read, the panel scrolls. */
function shrinkToFit(panel) {
  const fits = fontSize => {
    panel.style.fontSize = `${fontSize}px`;
    return panel.scrollHeight <= panel.clientHeight && panel.scrollWidth <= panel.clientWidth;
  };
  let [small, large] = [6, (panel.closest(".enlarged") ? 2 : 1.3) * rem()];
  // A scroll bar left from one trial would take room from the next.
  panel.style.overflow = "hidden";
  if (fits(large)) return;
  while (large > 1.08 * small) {
    const middle = Math.sqrt(small * large);
    if (fits(middle)) small = middle;
    else large = middle;
  }
  if (!fits(small)) panel.style.overflow = "auto";
}

function drawStack({step, pivot, front}) {
  const hasStack = content.method === "MULTIFRONTAL";
  byId("turn").textContent = !front || !hasStack ? ""
    : front.number === step ? "of updates" : `at front ${front.number} of the postorder`;
  if (!front || !hasStack) {
    byId("stack").textContent = hasStack
      ? "An update matrix waits here until its parent's front is assembled."
      : "The frontal method has no stack.";
    return;
  }
  const update = v => {
    const rows = content.fronts[v].update.rows.map(row => row + 1);
    return `<li class="${classes({child: front.children.includes(v), pushed: v === pivot})}" title="rows ${rows.join(", ")}">
      <b>${v + 1}</b> <span>${rows.length} × ${rows.length}</span></li>`;
  };
  const pile = (when, stack, entries) => `<div class="pile ${when}"><ol>${each([...stack].reverse(), update)}</ol>
    <p>${when}<br>${entries} ${entries === 1 ? "entry" : "entries"}</p></div>`;
  byId("stack").innerHTML =
    pile("before", front.stackBefore, front.entriesBefore) + pile("after", front.stackAfter, front.entriesAfter);
}

const slider = byId("slider");

function draw() {
  const step = slider.valueAsNumber;
  const scene = sceneAt(content.tours[byId("tour").selectedIndex], step);
  byId("counter").textContent = `Step ${step} of ${size}`;
  byId("narration").textContent = scene.frame.narration;
  byId("tally").textContent = scene.frame.tally;
  byId("back").disabled = step === 0;
  byId("next").disabled = step === size;
  [drawGraph, drawFactor, drawTree, drawFront, drawStack].forEach(drawPanel => drawPanel(scene));
}

/** The slider keeps the step within its range. */
function goTo(step) {
  slider.value = step;
  draw();
}

const stepInAddress = () => parseInt(location.hash.slice(1), 10) || 0;

slider.max = size;
slider.oninput = byId("tour").onchange = window.onresize = draw;
byId("tours").hidden = content.tours.length === 1;
byId("tours").title = content.orderOfFronts;
byId("back").onclick = () => goTo(slider.valueAsNumber - 1);
byId("next").onclick = () => goTo(slider.valueAsNumber + 1);
window.onhashchange = () => goTo(stepInAddress());
document.addEventListener("keydown", event => {
  // A presenter's remote control sends Page Up and Page Down.
  const move = {ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, Home: -size, End: size}[event.key];
  if (move === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  goTo(slider.valueAsNumber + move);
});
for (const heading of document.querySelectorAll("h2 button")) {
  heading.onclick = () => {
    heading.closest("section").classList.toggle("enlarged");
    draw();
  };
}
goTo(stepInAddress());
