// The calculation sheet and the record, saved as files.
import { button, fill, h } from "./dom.js";
import { failure } from "./pieces.js";
import { call } from "./server.js";

export async function download(kind, pack, { facts, units, part }) {
  const [route, body, ending] =
    kind === "sheet" ? ["sheet", { facts, units, part }, "html"] : ["decide", { facts }, "json"];
  const href = URL.createObjectURL(await (await call("v1", pack, route, body)).blob());
  h("a", { href, download: `${pack}-${kind}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export class Downloads {
  constructor(actions) {
    const trouble = h("div.whole");
    const save = (kind) => () => {
      fill(trouble);
      actions.download(kind).catch(({ message }) => fill(trouble, failure(message)));
    };
    const sheet = button("primary", save("sheet"), "Download the calculation sheet");
    this.element = h("div.block.downloads", {}, sheet, button("plain", save("record"), "Download the record"), trouble);
  }
}
