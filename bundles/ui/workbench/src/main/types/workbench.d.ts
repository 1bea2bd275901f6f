// The shapes of the JSON API, and of the page's own parts. Every number is in SI.

interface Problem {
  file: string;
  line: number;
  key: string;
  message: string;
}

interface Parameter {
  name: string;
  shape: string;
  help: string;
  required: boolean;
  unit: Unit;
  lowest?: number;
  highest?: number;
  default?: number | string | boolean;
  choices?: string[];
}

interface Field extends Parameter {
  key: string;
  written: string;
  "written-unit": Unit;
  range: string;
  si?: number;
  /** Of a part: the kind of provider that its type names. */
  kind?: string;
}

/** A file that cannot be parsed has only its text and its problems. */
interface Inspection {
  text: string;
  problems: Problem[];
  kind?: "engine" | "plant";
  name?: string;
  model?: string;
  fields?: Field[];
  warnings?: string[];
  spaces?: GasSpace[];
}

interface Provider {
  kind: string;
  id: string;
  version: string;
  title: string;
  origin: string;
  /** Whether a model runs only when it is asked for. */
  slow?: boolean;
  /** Higher for a more faithful model; those of one fidelity share its whole part. */
  faithfulness?: number;
  summary: string;
  parameters: Parameter[];
}

interface Catalog {
  generation: number;
  providers: Provider[];
  "plugin-folders": string[];
  plugins: { file: string; providers: string[]; problem: string }[];
  examples: { file: string; kind: string; "has-engine": boolean }[];
  "example-data": string[];
  files: string[];
  data: string[];
}

/** One line of a streamed answer. */
interface Line {
  progress?: number;
  error?: string;
  index?: number;
  milliseconds?: number;
  result?: Result;
  verdict?: string[];
  study?: StudyPage;
  outputs?: string[];
}

/** One column of results: a model, another plant, or (with neither) a plant that has no engine. */
interface Task {
  label: string;
  model?: string;
  beside?: string;
  /** Whether it runs only at its button. */
  slow?: boolean;
}

interface ApiCall {
  operation: string;
  query: Record<string, unknown>;
}

interface View {
  element: HTMLElement;
  /** Called on showing, and when another file is opened or the catalog changes. */
  show(): void;
  /** The file's values have changed. */
  edited?(): void;
  /** The server has checked the file. */
  inspected?(): void;
  /** Stops the work of a view that is no longer seen. */
  hide?(): void;
  /** What the view shows, for the downloads. */
  call?(): ApiCall;
}
