import { describe, expect, it } from 'vitest';
import { ProgressLine } from '../../src/cli/progress.ts';
import { reportAsText } from '../../src/cli/report-text.ts';
import type { Findings } from '../../src/library/report.ts';
import type { Mode } from '../../src/solver/results.ts';

const frequenciesHz = [1e9, 3e9];

function mode(id: number, eigenvalues: (number | null)[], rest: Partial<Mode> = {}): Mode {
  const plain = { symmetryClass: 0, degenerateWith: [], resonances: [], nearResonanceFromHz: null };
  return { id, label: `J${id}`, eigenvalues, curve: { frequenciesHz, eigenvalues }, ...plain, ...rest };
}

/** Made up to hold one of everything that the layout must show. */
const findings: Findings = {
  name: 'Two\nlines \u001b[2J',
  triangles: 10,
  sizeMetres: [0.06, 0.04, 0],
  isBand: true,
  modeCount: 2,
  meshCheck: {
    unknowns: [12, 48],
    modes: [{ id: 1, angleShiftDeg: 0.25, resonances: [{ coarseHz: 2e9, fineHz: 1.99e9 }] }],
  },
  result: {
    unknowns: 12,
    frequenciesHz,
    modes: [
      mode(1, [-9, 1], {
        resonances: [
          { frequencyHz: 2e9, q: 5, halfPowerHz: [1.8e9, 2.2e9] },
          { frequencyHz: 2.9e9, q: 1234.5, halfPowerHz: [2.8e9, null] },
        ],
      }),
      mode(2, [-3, -0.01], { nearResonanceFromHz: 2.5e9, degenerateWith: [1] }),
      mode(3, [null, 2]),
    ],
    avoidedCrossings: [{ modes: [1, 2], frequencyHz: 1.5e9, gapDeg: 4 }],
    internalResonancesHz: [1.31e9],
    symmetry: { planes: [], classes: [{ name: 'x−', description: 'odd in x', unknowns: 12 }] },
    reducedModel: { anchorsHz: frequenciesHz, size: 6, errorEstimateDeg: 0.012 },
    warnings: ['The mesh is coarse.'],
  },
};

const linesOf = (shown: Findings): string[] => reportAsText(shown).replace(/ +/g, ' ').split('\n');

describe('reportAsText', () => {
  it.each([
    'Two lines [2J',
    '60 × 40 × 0 mm, 10 triangles, 12 unknowns',
    '1 GHz to 3 GHz, 2 points; reduced model from 2 full solves, estimated angle error 0.012°',
    'J1 x− 2 GHz 5.00 1.8 GHz to 2.2 GHz (20.0 %)',
    ' 2.9 GHz 1235 2.8 GHz to beyond the band',
    'J2 x− – near resonance from 2.5 GHz; degenerate with J1',
    'J3 x− – inductive, significance up to 0.45',
    'J1 0.25° 2 GHz → 1.99 GHz (-0.50 %)',
    'Internal resonances, which do not radiate: 1.31 GHz',
    'Avoided crossing: J1 and J2 at 1.5 GHz, 4.0° apart',
    'Warning: The mesh is coarse.',
  ])('shows for a band: %s', (line) => {
    expect(linesOf(findings)).toContain(line);
  });

  it('ranks the modes at each listed frequency', () => {
    const lines = linesOf({ ...findings, isBand: false });
    const start = lines.indexOf('At 3 GHz');
    expect(lines.slice(start + 2, start + 5)).toEqual([
      'J2 x− -0.010000 180.57° 1.000',
      'J1 x− 1.0000 135.00° 0.7071',
      '',
    ]);
  });
});

describe('ProgressLine', () => {
  function writtenTo(isTTY: boolean): string[] {
    const written: string[] = [];
    const progress = new ProgressLine({ isTTY, write: (text) => written.push(text) });
    for (let step = 0; step <= 1000; step++) progress.show({ stage: 'Solving', fraction: step / 1000 });
    progress.finish();
    return written;
  }

  it('writes a few plain lines to a log', () => {
    const written = writtenTo(false);
    expect(written).toHaveLength(11);
    expect(written[5]).toBe(' 50% Solving\n');
  });

  it('leaves nothing on a terminal', () => {
    const written = writtenTo(true);
    expect(written.join('')).not.toContain('\n');
    expect(written.at(-1)).toBe('\r\u001b[K');
  });
});
