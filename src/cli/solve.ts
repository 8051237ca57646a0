/** The `solve` command. */
import { fstatSync } from 'node:fs';
import { solveInput, withPool } from '../library/analyse.ts';
import { reportAsJson } from '../library/report.ts';
import { loadInput } from './load-design.ts';
import type { SolveOptions } from './options.ts';
import { ProgressLine } from './progress.ts';
import { reportAsText } from './report-text.ts';

/** Whether standard output and standard error go to one terminal, pipe or file. */
function outputsMeet(): boolean {
  if (process.stdout.isTTY && process.stderr.isTTY) return true;
  const [out, error] = [1, 2].map((descriptor) => fstatSync(descriptor));
  return out.ino !== 0 && out.ino === error.ino && out.dev === error.dev;
}

export async function solve(options: SolveOptions): Promise<string> {
  const loaded = await loadInput(options);
  // The notes then stand just above the tables already.
  const isShown = !options.json && outputsMeet();
  const input = isShown ? { ...loaded, notes: [] } : loaded;
  const { findings } = await withPool((pool) =>
    solveInput(input, options, pool, new ProgressLine(process.stderr)),
  );
  return options.json ? `${reportAsJson(findings)}\n` : reportAsText(findings);
}
