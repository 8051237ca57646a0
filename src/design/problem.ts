import type { Vec3 } from '../math/vec3.ts';
import type { DesignDocument } from './document.ts';

export interface Mend {
  /** What it does, such as `Close the gap`. */
  readonly label: string;
  readonly apply: (document: DesignDocument) => DesignDocument;
}

/** Something wrong with a design, in words for the screen. */
export interface Problem {
  /** An `error` stops the design from being solved; a `warning` marks what is probably unintended. */
  readonly severity: 'error' | 'warning';
  /** The items concerned, such as `parts[0].region.operands[1]`, `ports[0]` or `parameters[2]`. */
  readonly paths: readonly string[];
  readonly message: string;
  /** In metres. */
  readonly at?: Vec3;
  readonly mend?: Mend;
  /** The item whose field shows this message too, while it is in view. */
  readonly typedAt?: string;
}
