// Starts the views, and hands the keyboard to the one that is shown.

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches("input:not([type=checkbox]), select")) return;
  const keys = VIEWS[document.body.dataset.view]?.keys ?? {};
  if (!Object.hasOwn(keys, event.key)) return;
  if (keys[event.key]() !== false) event.preventDefault();
}

// Waits for the scripts that `catalint serve` adds.
addEventListener("DOMContentLoaded", () => {
  for (const view of Object.values(VIEWS)) view.start?.();
  document.addEventListener("keydown", onKey);
  addEventListener("hashchange", route);
  route();
});
