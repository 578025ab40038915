// Builds the page from its data. Strings only ever become text nodes.

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function badge(cell) {
  return element("span", "badge " + cell.tone, cell.text);
}

function tableCell(cell) {
  if (!cell.anchor) return element("td", cell.tone, cell.text);
  const link = element("a", "", cell.text);
  link.href = "#" + cell.anchor;
  return element("td", cell.tone, link);
}

const page = JSON.parse(document.getElementById("data").textContent);

const builders = {
  heading: (block) => element("h3", "", block.text),
  paragraph: (block) => element("p", "", block.text),
  preformatted: (block) => element("pre", "", block.text),
  section(block) {
    const title = element("h2", "", block.text, badge(block.badge));
    title.id = block.anchor;
    return title;
  },
  table(block) {
    const header = element("tr", "", ...block.header.map((name) => element("th", "", name)));
    const rows = block.rows.map((row) => element("tr", "", ...row.map(tableCell)));
    return element("div", "wide", element("table", "", header, ...rows));
  },
  player(block) {
    const sources = new Map(Object.entries(block.files).map(([file, at]) => [file, page.sources[at]]));
    const player = createPlayer(block.trace, sources);
    return block.text ? element("details", "", element("summary", "", block.text), player) : player;
  },
};

document.title = page.title + ": " + page.badge.text;
document.querySelector("main").append(
  element("h1", "", page.title, badge(page.badge)),
  ...page.blocks.map((block) => builders[block.kind](block)),
);
document.querySelector("main > .player")?.focus({ preventScroll: true });
