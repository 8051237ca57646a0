/** Runs the program nec2c on a deck. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Complex } from '../../src/math/complex.ts';

export interface Nec2cOutput {
  /** At each source, for the first frequency. */
  readonly impedances: Complex[];
  /** In the first direction of the first pattern. */
  readonly gainDb: number;
  /** Radiated over input power. */
  readonly efficiency: number;
  /** Over the directions of the first pattern that asks for it. */
  readonly averageGain: number;
  /** The numbers on each row of the first table of this title. */
  readonly table: (title: string) => number[][];
}

export function runNec2c(deck: string): Nec2cOutput {
  const folder = mkdtempSync(join(tmpdir(), 'cma-nec-'));
  try {
    writeFileSync(join(folder, 'deck.nec'), deck);
    const run = spawnSync('nec2c', ['-i', 'deck.nec', '-o', 'deck.out'], { cwd: folder, encoding: 'utf8' });
    if (run.error) throw new Error('This check needs nec2c on the PATH. On Debian: apt-get install nec2c');
    const output = readFileSync(join(folder, 'deck.out'), 'utf8');
    if (run.status !== 0) throw new Error(`nec2c failed: ${run.stderr}${output.slice(-300)}`);
    const table = (title: string): number[][] => {
      const rows = output.includes(title)
        ? /(?:^ +\d.*\n?)+/m.exec(output.slice(output.indexOf(title)))
        : null;
      return (rows?.[0].trim().split('\n') ?? []).map((row) => row.trim().split(/\s+/).map(Number));
    };
    return {
      impedances: table('ANTENNA INPUT PARAMETERS').map((row) => ({ re: row[6], im: row[7] })),
      gainDb: table('RADIATION PATTERNS').at(0)?.[4] ?? NaN,
      efficiency: Number(/EFFICIENCY *= *([\d.]+)/.exec(output)?.[1]) / 100,
      averageGain: Number(/AVERAGE POWER GAIN: *(\S+)/.exec(output)?.[1]),
      table,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const ohms = ({ re, im }: Complex): string =>
  `${re.toFixed(1)} ${im < 0 ? '−' : '+'} j${Math.abs(im).toFixed(1)} Ω`;
