// Draws the lock's objects as boxes, and their references as arrows.

const ROW = 19;
const CHARACTER = 7.3;
const LONGEST_LABEL = 36;

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

// A curve between two points. Each point's "pull" says to which side the curve leaves it, and how far.
function arrow(from, to) {
  const back = to.x + 8 * Math.sign(to.pull);
  const curve = `M${from.x},${from.y} C${from.x + from.pull},${from.y} ${to.x + to.pull},${to.y} ${back},${to.y}`;
  return [
    shape("path", { class: "arrow", d: curve }),
    shape("path", { class: "arrowhead", d: `M${to.x},${to.y} L${back},${to.y - 4} V${to.y + 4} Z` }),
  ];
}

// The first object, the lock, stands on the left; the others are stacked on the right in the order
// of their names, so that none jumps about from one step to the next.
function layOut(objects) {
  const [lock, ...others] = objects.map((object) => {
    const fields = Object.entries(object.fields);
    const labels = [object.name, ...fields.map(([name, value]) => name + " = " + value)];
    const longest = Math.min(LONGEST_LABEL, Math.max(...labels.map((label) => label.length)));
    return { object, fields, labels, x: 1, y: 1, width: longest * CHARACTER + 16, height: labels.length * ROW + 4 };
  });
  const width = Math.max(0, ...others.map((box) => box.width));
  let y = 1;
  for (const box of others.sort((a, b) => a.object.name.localeCompare(b.object.name))) {
    Object.assign(box, { x: lock.width + 64, y, width });
    y += box.height + 12;
  }
  return [lock, ...others];
}

function drawBox(box, before) {
  const parts = [shape("rect", { class: "box", x: box.x, y: box.y, width: box.width, height: box.height, rx: 4 })];
  box.labels.forEach((label, row) => {
    const top = box.y + 2 + row * ROW;
    const field = box.fields[row - 1];
    if (field && before && before.fields[field[0]] !== field[1]) {
      parts.push(shape("rect", { class: "changed", x: box.x + 1, y: top, width: box.width - 2, height: ROW }));
    }
    const shown = label.length > LONGEST_LABEL ? label.slice(0, LONGEST_LABEL - 1) + "…" : label;
    const tip = shape("title", {}, field ? label : box.object.type);
    parts.push(shape("text", { class: field ? "" : "name", x: box.x + 8, y: top + 14 }, shown, tip));
  });
  return parts;
}

function drawReference(box, row, target) {
  const y = box.y + 2 + (row + 1.5) * ROW;
  const titleY = target.y + 2 + ROW / 2;
  const bend = Math.min(60, 30 + Math.abs(titleY - y) / 6);
  const from = target.x < box.x ? { x: box.x, y, pull: -bend } : { x: box.x + box.width, y, pull: bend };
  const to = target.x > box.x
    ? { x: target.x, y: titleY, pull: -bend }
    : { x: target.x + target.width, y: titleY, pull: bend };
  return arrow(from, to);
}

function drawHeap(objects, objectsBefore) {
  if (objects.length === 0) return "";
  const boxes = layOut(objects);
  const byName = new Map(boxes.map((box) => [box.object.name, box]));
  const parts = boxes.flatMap((box) => drawBox(box, objectsBefore.find((old) => old.name === box.object.name)));
  for (const box of boxes) {
    box.fields.forEach(([, value], row) => {
      if (byName.has(value)) parts.push(...drawReference(box, row, byName.get(value)));
    });
  }
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + 52;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + 2;
  return shape("svg", { width, height, role: "img", "aria-label": "The lock's objects" }, ...parts);
}
