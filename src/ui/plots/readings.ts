import { readLine } from '../charts/lines.ts';
import type { Reader } from '../charts/model.ts';

/** How the plot, its legend, its markers and the table of values read a line, so that they all agree. */
export function useReader(): Reader {
  return readLine;
}
