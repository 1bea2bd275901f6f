// The shapes that ResultJson writes. Every number is in SI.

/** shown = si × scale + shift */
interface Unit {
  symbol: string;
  scale: number;
  shift: number;
}

interface Column {
  name: string;
  unit: Unit;
  values: number[];
}

interface Loss {
  name: string;
  effect: "power" | "heat";
  power: number;
}

interface Result {
  label: string;
  name: string;
  model: string;
  version: string;
  status: "ok" | "skipped" | "failed";
  /** Whether this is the model that its file names. */
  own: boolean;
  /** Higher for a more faithful model; it serves only to sort. */
  faithfulness: number;
  /** Whether the model is a cycle without losses. */
  ideal: boolean;
  reason?: string;
  values?: Record<string, number>;
  /** A plant's sizes in SI, by their keys in its file. Their units are among the others. */
  sizes?: Record<string, number>;
  units: Record<string, Unit>;
  losses?: Loss[];
  warnings?: string[];
  /** The warning that says why a plant never lifts water. */
  standstill?: string;
  traces: Record<string, Column[]>;
  "inputs-hash": string;
  bundles: Record<string, string>;
}

/** A file behind a report. */
interface InputFile {
  name: string;
  /** Those of its results. */
  labels: string[];
  /** Its dotted keys, with their values as typed. */
  keys: Record<string, string>;
  /** Of an engine's file. */
  drawing?: Drawing;
}

/** One plot. Its title identifies it from one drawing to the next. */
interface Figure {
  title: string;
  note?: string;
  /** Takes the whole width of the page. */
  wide?: boolean;
  /** In pixels. */
  height?: number;
  /** An ECharts option, laid over the page's defaults. */
  option: Record<string, unknown>;
}

interface Scale {
  name: string;
  unit: Unit;
}

/** What Plot writes; a null is a point that failed. */
interface StudyPlot {
  kind: "curves" | "map" | "bars";
  title: string;
  note?: string;
  across: Scale;
  up: Scale;
  series: {
    style: "line" | "points" | "measured";
    label: string;
    across: (number | null)[];
    up: (number | null)[];
  }[];
  logarithmic?: boolean;
  colour?: Scale;
  columns?: string[];
  rows?: string[];
  values?: (number | null)[];
}

interface StudyPage {
  tables: { title: string; rows: string[][] }[];
  plots: StudyPlot[];
  warnings: string[];
}

declare const echarts: typeof import("echarts");
