// The address names the view and all that is chosen in it: #parts?search=KX&part=KX32.

// By name. `open` shows what the address asks for, and `keys` are the view's shortcuts.
const VIEWS = {};

// What `catalint serve` can do and a file cannot. Its scripts fill these in.
const served = { placeAddress: null, saveDrafts: null };

function addressOf(target, choices = {}) {
  const given = Object.entries(choices).filter(([, value]) => value || value === 0);
  return `#${target}${given.length ? "?" : ""}${new URLSearchParams(given)}`;
}

function readAddress() {
  const [target, query = ""] = location.hash.slice(1).split(/\?(.*)/s);
  return [target || document.body.dataset.home, Object.fromEntries(new URLSearchParams(query))];
}

const keepAddress = (target, choices) => history.replaceState(null, "", addressOf(target, choices));

function route() {
  const [target, choices] = readAddress();
  const name = Object.hasOwn(VIEWS, target) ? target : "findings";
  document.body.dataset.view = name;
  for (const view of $$(".view")) view.classList.toggle("shown", view.id === name);
  for (const tab of $$("#views a")) tab.ariaCurrent = tab.hash === `#${name}` ? "page" : null;
  VIEWS[name].open(choices, target);
}

// A narrow screen shows a view's list, or the one item that is open.
function openDetail(isOpen) {
  document.body.classList.toggle("detailed", isOpen);
  if (isOpen && matchMedia("(max-width: 860px)").matches) scrollTo(0, 0);
}

const placeText = ({ source, line, page }) =>
  line ? `${source}:${line}` : page ? `${source} p. ${page}` : source;

// Leads to the cell where the documents are at hand.
function placeView(at, text = placeText(at)) {
  const href = served.placeAddress?.(at);
  return html(href ? "a" : "span", { class: "place", href }, text);
}
