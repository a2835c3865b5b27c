// A shop in React. Each event renders it again, with an equal new object for `facts`.
import { useState } from "react";
import { createRoot } from "react-dom/client";
import type { DriveSelectorProps } from "../../../engine/drivesel/web/static/drive-selector";

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "drive-selector": DriveSelectorProps;
    }
  }
}

function Shop() {
  const [hours, setHours] = useState(6);
  const [heard, setHeard] = useState<string[]>([]);
  const hear = (text: string) => setHeard((before) => [...before, text]);
  return (
    <>
      <drive-selector
        pack="winch"
        facts={{ rope_pull: { value: 4, unit: "kN" }, hours_per_day: hours, starts_per_hour: 40, load: "snatching" }}
        ondecision={({ detail }) => hear(detail.part?.id ?? detail.decision.status)}
        onstale={() => hear("stale")}
      />
      <button onClick={() => setHours(20)}>Three shifts</button>
      <output>{heard.join(" ")}</output>
    </>
  );
}

customElements.whenDefined("drive-selector").then(() => createRoot(document.querySelector("main")!).render(<Shop />));
