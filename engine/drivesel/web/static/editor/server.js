import { problemText } from "../selector/server.js";

const ROUTES = new URL("../../edit/", import.meta.url);
const TOKEN_KEY = `drivesel token for ${ROUTES.pathname}`;

/** Moves the token out of the address, so that a copied link or a screenshot does not give it away. */
export function takeToken() {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (token === null) return;
  sessionStorage.setItem(TOKEN_KEY, token);
  history.replaceState(null, "", location.pathname);
}

/** With a body it posts. It gives the reply, or throws words fit for the user, with the first problem's `code`. */
export async function ask(route, body) {
  const token = encodeURIComponent(sessionStorage.getItem(TOKEN_KEY) ?? "");
  const headers = { "X-Drivesel-Token": token, "Content-Type": "application/json" };
  const post = body && { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(new URL(route, ROUTES), { headers, ...post }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  const reply = await response.json().catch(() => null);
  if (response.ok && reply) return reply;
  const words = reply?.problems?.map(problemText).join("\n") ?? `The server answered with status ${response.status}.`;
  throw Object.assign(new Error(words), { code: reply?.problems?.[0]?.code });
}

/** `latest(promise, use)` uses the result only if no later promise was given meanwhile. */
export function latestOnly() {
  let newest;
  return (promise, use) => {
    newest = promise;
    promise.then((result) => newest === promise && use(result));
  };
}
