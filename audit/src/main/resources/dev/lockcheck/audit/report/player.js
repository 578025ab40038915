// A schedule with a lane for each thread, which the reader steps through.

function createPlayer(trace, sources) {
  const threads = [...new Set(trace.map((step) => step.thread))].sort();
  const schedule = createSchedule(trace, threads, show);
  const source = createSourcePane(sources);
  const heap = element("div", "heap");
  const position = element("span", "");
  position.setAttribute("aria-live", "polite");

  const side = element("div", "side");
  if (sources.size > 0) side.append(...source.nodes);
  if (trace.some((step) => step.objects)) {
    side.append(element("div", "caption", "The lock's objects after this step"), heap);
  }
  const controls = element(
    "div",
    "controls",
    button("First", () => show(0)),
    button("Back", () => show(current - 1)),
    button("Next", () => show(current + 1)),
    button("Last", () => show(trace.length - 1)),
    position,
    element("span", "MUTED", "Keys: arrows, Home, End"),
  );
  const player = element("div", "player", controls, schedule.node, side);
  if (!side.hasChildNodes()) player.style.display = "block";
  player.tabIndex = 0;
  player.setAttribute("role", "group");
  player.setAttribute("aria-label", "Schedule; step through it with the arrow keys");

  // A stale load is the heart of its finding, so the player opens there.
  let current = Math.max(0, trace.findIndex((step) => step.missed));

  function show(index) {
    current = Math.min(trace.length - 1, Math.max(0, index));
    const step = trace[current];
    position.textContent = `Step ${current + 1} of ${trace.length}, thread ${step.thread}`;
    schedule.show(current);
    source.show(step);
    heap.replaceChildren(drawHeap(step.objects ?? [], trace[current - 1]?.objects ?? []));
  }

  player.addEventListener("keydown", (event) => {
    const target = {
      ArrowRight: current + 1,
      ArrowDown: current + 1,
      ArrowLeft: current - 1,
      ArrowUp: current - 1,
      Home: 0,
      End: trace.length - 1,
    }[event.key];
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(target);
  });
  // Positions are known only once the player is laid out, and change with its width.
  new ResizeObserver(() => {
    schedule.drawArrows();
    show(current);
  }).observe(schedule.node);
  show(current);
  return player;
}

function button(label, action) {
  const node = element("button", "", label);
  node.addEventListener("click", action);
  return node;
}

function createSchedule(trace, threads, select) {
  const entries = trace.map(createEntry);
  const rows = trace.map((step, index) => {
    const cells = threads.map((name) => (name === step.thread ? entries[index] : element("div", "")));
    const row = element("div", "step", element("div", "", String(index + 1)), ...cells);
    row.addEventListener("click", () => select(index));
    return row;
  });
  const staleLoads = trace
    .map((step, index) => ({ load: entries[index], write: entries[step.missed?.step] }))
    .filter((pair) => pair.write);
  staleLoads.forEach((pair) => pair.write.classList.add("missed"));

  const arrows = shape("svg", { class: "arrows" });
  const names = threads.map((name) => element("div", "", "thread " + name));
  const header = element("div", "lane-names", element("div", ""), ...names);
  const node = element("div", "schedule", element("div", "lanes", header, ...rows, arrows));
  node.style.setProperty("--threads", threads.length);

  return {
    node,
    show(current) {
      rows.forEach((row, index) => {
        row.classList.toggle("current", index === current);
        row.classList.toggle("later", index > current);
      });
      const row = rows[current];
      const lowest = row.offsetTop + row.offsetHeight - node.clientHeight;
      node.scrollTop = Math.min(Math.max(node.scrollTop, lowest), row.offsetTop - header.offsetHeight);
    },
    drawArrows() {
      arrows.replaceChildren(...staleLoads.flatMap((pair) => staleArrow(pair.load, pair.write)));
    },
  };
}

function createEntry(step) {
  const entry = element("div", "");
  if (step.line > 0) entry.append(element("span", "MUTED", ":" + step.line + " "));
  entry.append(step.action);
  entry.title = step.line > 0 ? step.file + ":" + step.line : step.file;
  if (step.missed) {
    entry.append(element("div", "stale", `stale: misses step ${step.missed.step + 1}, which wrote ${step.missed.value}`));
  }
  return entry;
}

// Ends on the side of the write that faces the load; within one lane, it loops out to the left.
function staleArrow(load, write) {
  const middle = (entry) => entry.offsetTop + entry.offsetHeight / 2;
  const left = (entry) => entry.offsetLeft;
  const right = (entry) => entry.offsetLeft + entry.offsetWidth;
  const y = load.offsetTop;
  if (left(write) < left(load)) {
    return arrow({ x: left(load) + 6, y, pull: 0 }, { x: right(write), y: middle(write), pull: 24 });
  }
  const start = left(write) > left(load)
    ? { x: right(load) - 14, y, pull: 0 }
    : { x: left(load), y: middle(load), pull: -36 };
  return arrow(start, { x: left(write), y: middle(write), pull: -24 });
}

function createSourcePane(sources) {
  const caption = element("div", "caption");
  const pane = element("div", "source");
  let shownFile = null;
  return {
    nodes: [caption, pane],
    show(step) {
      pane.querySelector(".current")?.classList.remove("current");
      const text = sources.get(step.file);
      if (text === undefined) {
        caption.textContent = step.file ? "No source for " + step.file : "A step of the scenario";
        return;
      }
      if (shownFile !== step.file) {
        shownFile = step.file;
        pane.replaceChildren();
        text.split("\n").forEach((line, index) => {
          pane.append(element("div", "line", element("span", "", String(index + 1)), line));
        });
      }
      caption.textContent = step.line > 0 ? step.file + ":" + step.line : step.file;
      const line = pane.children[step.line - 1];
      if (line) {
        line.classList.add("current");
        pane.scrollTop = line.offsetTop - (pane.clientHeight - line.offsetHeight) / 2;
      }
    },
  };
}
