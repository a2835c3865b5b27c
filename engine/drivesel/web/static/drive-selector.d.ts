// The types of <drive-selector> and its events. Copy this file among your own sources.

export type Scalar = string | number | boolean;
/** A number is in the input's declared unit. Text may hold another, such as "10 hp". */
export type Facts = Record<string, Scalar | { value: Scalar; unit?: string } | null>;
export type Units = "metric" | "imperial";

export interface Value {
  value: Scalar | Scalar[];
  unit?: string;
}

export interface Notice {
  id: string;
  level: "info" | "warning" | "stop";
  text: string;
  source?: string;
}

export interface Check {
  id: string;
  verdict: "pass" | "fail" | "unknown";
  provided?: number;
  required?: number;
  unit?: string;
  utilisation?: number;
  reason?: string;
}

export interface Step extends Value {
  rule: string;
  uses: string[];
  how: string;
  source: string | null;
  at: string;
  note?: string;
}

export interface Part {
  id: string;
  origin?: string;
  values: Record<string, Value>;
  checks: Check[];
  notices: Notice[];
  own_columns?: Record<string, string>;
  trace?: Step[];
}

export interface Decision {
  format: number;
  pack: string;
  status: "ok" | "failed" | "unverified" | "incomplete" | "out_of_scope";
  summary: string;
  fingerprint: string;
  engine: string;
  facts: Record<string, Value & { given: Facts[string] }>;
  assumed: Record<string, Value>;
  values: Record<string, Value>;
  missing: string[];
  notices: Notice[];
  not_checked?: Notice[];
  checks: Check[];
  parts: {
    allowed: Part[];
    unverified: Part[];
    rejected: Part[];
    dropped?: { stage: string; check: string; count: number }[];
    counts?: { allowed: number; unverified: number; rejected: number };
  };
  trace: Step[];
  catalogs: { name: string; origin: string }[];
  files: { name: string; sha256: string; stands_in?: string; options?: Record<string, unknown> }[];
}

export interface DecisionDetail {
  decision: Decision;
  /** Null unless the status is "ok". */
  part: Part | null;
  /** The names of the facts that are still the example's. */
  example: string[];
}

export interface DriveSelectorEvents extends HTMLElementEventMap {
  decision: CustomEvent<DecisionDetail>;
  stale: CustomEvent<null>;
}

export interface DriveSelector extends HTMLElement {
  pack: string | null;
  facts: Facts;
  units: Units;
  chosen: string | null;
  /** Back to the facts that were last set. */
  reset(): void;
  addEventListener<K extends keyof DriveSelectorEvents>(
    type: K,
    listener: (this: DriveSelector, event: DriveSelectorEvents[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...parameters: Parameters<EventTarget["addEventListener"]>): void;
  removeEventListener<K extends keyof DriveSelectorEvents>(
    type: K,
    listener: (this: DriveSelector, event: DriveSelectorEvents[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...parameters: Parameters<EventTarget["removeEventListener"]>): void;
}

/** What the tag takes in JSX. */
export interface DriveSelectorProps {
  pack: string;
  facts?: Facts | string;
  units?: Units;
  chosen?: string | null;
  example?: boolean;
  ondecision?: (event: DriveSelectorEvents["decision"]) => void;
  onstale?: (event: DriveSelectorEvents["stale"]) => void;
}

declare global {
  interface HTMLElementTagNameMap {
    "drive-selector": DriveSelector;
  }
}
