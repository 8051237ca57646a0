import { spawnSync } from 'node:child_process';

/** Debian's own Python, which sees the packages that apt installs. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/** Runs a script that reads and prints JSON. */
export function runPython<T>(args: readonly string[], input: unknown, debianPackage: string): T {
  const run = spawnSync(PYTHON, args, { input: JSON.stringify(input), encoding: 'utf8' });
  if (run.status !== 0) throw new Error(`This check needs ${PYTHON} with ${debianPackage}.\n${run.stderr}`);
  return JSON.parse(run.stdout.trim().split('\n').at(-1)!) as T;
}
