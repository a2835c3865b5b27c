// The calculation sheet and the record, saved as files.
import { button, fill, h } from "./dom.js";
import { failure } from "./pieces.js";
import { call } from "./server.js";

export async function download(kind, pack, { facts, units, part }) {
  const [route, body, name] =
    kind === "json" ? ["decide", { facts, part }, "record"] : ["sheet", { facts, units, part, format: kind }, "sheet"];
  const href = URL.createObjectURL(await (await call("v1", pack, route, body)).blob());
  h("a", { href, download: `${pack}-${name}.${kind}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export class Downloads {
  constructor(actions) {
    const trouble = h("div.whole");
    const save = (kind) => () => {
      fill(trouble);
      actions.download(kind).catch(({ message }) => fill(trouble, failure(message)));
    };
    const buttons = [
      button("primary", save("pdf"), "Download the calculation sheet"),
      button("plain", save("html"), "Download it as HTML"),
      button("plain", save("json"), "Download the record"),
    ];
    this.element = h("div.block.downloads", {}, ...buttons, trouble);
  }
}
