// Works the controls of the explanation in each iframe, and reports what is drawn after every move.
function walk(page) {
  const all = (selector, within = page) => [...within.querySelectorAll(selector)];
  const one = selector => page.querySelector(selector);
  const numbers = (selector, within) => all(selector, within).map(e => Number(e.textContent.replace("−", "-")));
  const pairs = (selector, key) => all(selector).map(e => e.dataset[key].split(" ").map(Number));
  const vertices = selector => all(selector).map(e => Number(e.closest(".vertex").dataset.vertex));
  const views = [];
  const look = () => views.push({
    step: Number(one("#counter").textContent.split(" ")[1]),
    pivot: vertices("#graph .pivot"),
    degrees: Object.fromEntries(all("#graph .degree").map(e => [e.parentNode.dataset.vertex, Number(e.textContent)])),
    least: vertices("#graph .least"),
    edges: pairs("#graph .edge:not(.gone)", "ends"),
    newFill: pairs("#graph .edge.new", "ends"),
    finished: pairs("#factor .entry:not(.pending)", "at"),
    fill: pairs("#factor .entry.fill", "at"),
    branches: pairs("#tree .edge", "ends"),
    blocks: all("#front figure").map(figure => ({
      title: figure.querySelector("figcaption").textContent,
      rows: numbers(".row", figure),
      numbers: numbers(".number", figure),
    })),
    stackBefore: numbers("#stack .before b").reverse(),
    stackAfter: numbers("#stack .after b").reverse(),
  });
  const press = key => page.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  const set = (control, property, value, event) => {
    control[property] = value;
    control.dispatchEvent(new Event(event));
  };
  const size = Number(one("#slider").max);
  const tours = [];
  for (let tour = 0; tour < (one("#tours").hidden ? 1 : 2); tour++) {
    set(one("#tour"), "selectedIndex", tour, "change");
    press("Home");
    look();
    // One move too many each way, which must change nothing.
    for (const [button, key] of [["#next", "ArrowRight"], ["#back", "ArrowLeft"]]) {
      for (let move = 0; move <= size; move++) {
        if (move % 2 === 0) one(button).click();
        else press(key);
        look();
      }
    }
    set(one("#slider"), "value", Math.floor(size / 2), "input");
    look();
    tours.push(views.splice(0));
  }
  return {heading: one("h1").textContent, title: page.title, scripts: page.scripts.length, tours};
}

addEventListener("load", () => {
  const walks = [...document.querySelectorAll("iframe")].map(frame => walk(frame.contentDocument));
  document.body.textContent = `WALKS ${encodeURIComponent(JSON.stringify(walks))} END`;
});
