// A shop in Vue. Each event renders it again, with an equal new object for `facts`.
import { createApp, h, ref } from "vue";
import type { DriveSelectorEvents } from "../../../engine/drivesel/web/static/drive-selector";

const hours = ref(6);
const heard = ref<string[]>([]);
const render = () => [
  h("drive-selector", {
    pack: "winch",
    facts: { rope_pull: { value: 4, unit: "kN" }, hours_per_day: hours.value, starts_per_hour: 40, load: "snatching" },
    onDecision: ({ detail }: DriveSelectorEvents["decision"]) => heard.value.push(detail.part?.id ?? "none"),
    onStale: () => heard.value.push("stale"),
  }),
  h("button", { onClick: () => (hours.value = 20) }, "Three shifts"),
  h("output", heard.value.join(" ")),
];

customElements.whenDefined("drive-selector").then(() => createApp({ render }).mount("main"));
