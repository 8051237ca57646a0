import type { Pointer } from '../editor-store.ts';

/** What happens between a press and its release. `move` is called only once the pointer has left where it went down. */
export interface Gesture {
  readonly move?: (pointer: Pointer) => void;
  readonly end?: (pointer: Pointer, hasMoved: boolean) => void;
  readonly cancel?: () => void;
}
