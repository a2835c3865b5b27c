// What the types allow, and what they refuse.
import type {} from "../../../engine/drivesel/web/static/drive-selector";

const selector = document.querySelector("drive-selector")!;
selector.facts = { ...selector.facts, load_torque: "10 Nm" };
selector.addEventListener("decision", ({ detail }) => detail.decision.parts.allowed[0].id.toUpperCase());
// @ts-expect-error
selector.addEventListener("decision", ({ detail }) => detail.part.id);
// @ts-expect-error
selector.units = "furlongs";
