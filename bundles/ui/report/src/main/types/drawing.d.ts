// The shapes that EngineDrawing writes. Every number is in SI, and y points up.

interface GasSpace {
  name: string;
  side: "hot" | "between" | "cold";
  moves: boolean;
  /** Over one cycle; one for an exchanger, and none where a model must find the motion. */
  volumes: number[];
}

interface SectionShape {
  /** One of the API's kinds of shape, or pipe, channels, matrix or plenum. */
  kind: string;
  /** Empty for a line that only joins parts. */
  part: string;
  width: number;
  /** Each has its points' x and y in turn. One frame if it stands still. */
  frames: number[][];
  /** The moving space whose gas it holds. */
  space?: string;
  /** The angle by which that gas's cycle leads the computed one. */
  lead?: number;
}

interface SectionPart {
  name: string;
  /** Its key or section in the file. */
  key: string;
  volume?: number;
  length?: number;
}

interface Section {
  /** A typical one, which sets the thickness of the walls. */
  bore: number;
  /**
   * Of a free displacer and piston. The frames are then the centre, and each of them at its stop;
   * otherwise they are at even angles through a turn.
   */
  travels?: number[];
  /** How many it shows. */
  cycles: number;
  shapes: SectionShape[];
  parts: SectionPart[];
  assumptions: string[];
}

interface Drawing {
  spaces: GasSpace[];
  /** How many share the shaft. */
  cycles: number;
  section?: Section;
  /** Why the drive's own sketch was refused. */
  excuse?: string;
}

/** A place in pixels. */
type Pixel = [number, number];

/** One path of a shape. Lower layers are painted first, and the class says how. */
interface Stroke {
  layer: number;
  class: string;
  /** Of its line, in pixels. */
  width?: number;
  path: (points: Pixel[]) => string;
}
