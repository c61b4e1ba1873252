// Talking to `catalint serve`. These scripts follow the report's own, and share its names.

"use strict";

const SERVER = $("#server").dataset;
const NEWS_KEY = "catalint.news";

const apiAddress = (name, query = {}) => `/api/${addressOf(name, query).slice(1)}`;

// Throws an Error whose message is for the user.
async function ask(name, query, options) {
  const response = await fetch(apiAddress(name, query), options).catch(() => {
    throw new Error("the server does not answer; is `catalint serve` still running?");
  });
  const answer = await response.json().catch(() => ({ error: `the server failed (${response.status})` }));
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

function send(name, content) {
  const headers = { "Content-Type": "application/json", "X-Catalint-Token": SERVER.token };
  return ask(name, {}, { method: "POST", headers, body: JSON.stringify(content) });
}

// Saves a change to catalogs.yaml and shows the new run. A refusal leaves the page as it is.
async function reconfigure(name, edit, problem) {
  if (document.body.ariaBusy) return;
  document.body.ariaBusy = "true";
  notify("running", `Reading ${edit.source} again …`);
  try {
    const { before, after } = await send(name, edit);
    const change = before === after ? "as before" : `where it gave ${before.toLocaleString("en")}`;
    sessionStorage.setItem(NEWS_KEY, `Saved in catalogs.yaml. ${edit.source} gives ${counted(after, "part")}, ${change}.`);
    location.reload();
  } catch (error) {
    document.body.ariaBusy = null;
    $("#running")?.remove();
    if (problem) problem.textContent = `Not saved: ${error.message}`;
    else notify("refused", `Not saved: ${error.message}`);
  }
}

if (SERVER.fault) notify("fault", `This is the last run that succeeded. The next one stopped: ${SERVER.fault}`);
if (sessionStorage.getItem(NEWS_KEY)) notify("saved", sessionStorage.getItem(NEWS_KEY));
sessionStorage.removeItem(NEWS_KEY);
