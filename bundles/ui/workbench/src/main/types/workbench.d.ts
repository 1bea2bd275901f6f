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
  /** Of a list whose rows are written out: how many there are. */
  rows?: number;
  /** Of a plant's list that its engine's file holds: that file's name. */
  inherited?: string;
}

/** A file's text on disk or as shipped. Only one in the served folder has a stamp, of its bytes. */
interface Original {
  text: string;
  stamp?: string;
}

/** One state of a draft. Its stamp is that of the file on disk that it was made from. */
interface Step extends Original {
  /** The same for as long as the results are. */
  id: string;
  /** Keys and values that are set over the text, in order. */
  values: string[][];
  /** Ids, by file name. */
  uploads: Record<string, string>;
}

/** What the browser stores of a draft. */
interface KeptDraft {
  original: Original;
  steps: Step[];
  place: number;
  edited: boolean;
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
  /** The path of the served folder. */
  folder: string;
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
  /** What a study is doing, in words. */
  stage?: string;
  /** Of a design, with its warnings. */
  results?: Result[];
  warnings?: string[];
  /** Each text can take the place of the open file's. */
  files?: { label: string; name: string; text: string }[];
  /** Of the bench: models, the closest first. */
  ranking?: string[];
}

/** One line of a study's settings, which counts if its choice is not empty. */
interface Picker {
  element: HTMLElement;
  choice: HTMLSelectElement;
  /** Fills its menu, and starts afresh from `usual` if that is given. */
  list(usual?: string): void;
  text(): string;
}

/** What sets one study apart from the others. */
interface StudyKind {
  title: string;
  /** The words on the button that starts it. */
  action: string;
  purpose: string;
  settings: HTMLElement[];
  /** Those that are folded away. */
  more?: HTMLElement[];
  /** Whether its plots say more than its tables. */
  plotsFirst?: boolean;
  /** Fits the settings to the open file; afresh, it chooses ones that should give an answer. */
  prepare(afresh: boolean): void | Promise<void>;
  /** What the user must do before it can run; empty if nothing. */
  obstacle(): string;
  call(): ApiCall;
  /** The answer in a sentence, then any that qualify it. */
  verdict(answer: Line, query: ApiCall["query"]): string[];
  /** By default, each of the answer's files. */
  offers?(answer: Line): { label: string; apply(): void }[];
  /** For a study that is of no file: whether its result suits the open one. */
  canApply?(): boolean;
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
