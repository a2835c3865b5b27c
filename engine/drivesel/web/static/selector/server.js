// Calls to the server that this script came from.

const ROOT = new URL("../../", import.meta.url);
const PATIENCE_MS = 60_000;

/** `area` is "v1" or "ui". With a body it posts. It gives the response, or throws words fit for the user. */
export async function call(area, pack, route, body) {
  const url = new URL(`${area}/packs/${encodeURIComponent(pack)}/${route}`, ROOT);
  const post = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(url, { ...post, signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (response.ok) return response;
  const { problems } = (await response.json().catch(() => null)) ?? {};
  throw new Error(problems?.map(problemText).join("\n") ?? `The server answered with status ${response.status}.`);
}

export async function ask(pack, route, body) {
  return (await call("ui", pack, route, body)).json();
}

export function problemText({ file, line, fact, message, hint }) {
  const place = file ? [file, line].filter(Boolean).join(":") : fact;
  return `${place ? `${place}: ` : ""}${message}${hint ? ` (${hint})` : ""}`;
}

/** Of the requests made through it, only the newest is heard, however late the older ones answer. */
export class Newest {
  #turn = 0;

  forget() {
    this.#turn += 1;
  }

  async hear(request, onReply, onError) {
    const turn = ++this.#turn;
    const [listener, result] = await request.then(
      (reply) => [onReply, reply],
      (error) => [onError, error],
    );
    if (turn === this.#turn) listener(result);
  }
}
