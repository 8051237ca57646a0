import { describe, expect, it } from 'vitest';
import { availableFiles, exportFile } from '../../src/export/files.ts';
import { EXPORT_NAMES } from '../../src/export/request.ts';
import { writeCsv } from '../../src/formats/csv/writer.ts';
import { TABLE_OF_PLOT } from '../../src/ui/export/plot-tables.ts';
import { listModes, noChoices } from '../../src/ui/modes/identities.ts';
import { drivenPlots, offeredPlots, type PlotId } from '../../src/ui/plots/catalogue.ts';
import type { Chart } from '../../src/ui/plots/chart.ts';
import { modalChart } from '../../src/ui/plots/charts/modal.ts';
import { documentOf } from '../driven/solve.ts';
import { strip } from './bodies.ts';
import { bytesOf, cellsOf, readCsv, solved } from './read-back.ts';

const wire = (id: string, points: number[][]) => ({
  kind: 'wire',
  id,
  radius: 0.5,
  path: { kind: 'polyline', points },
});

/** Nothing in it is symmetric, so no two columns are alike by accident. */
const pair = (keys: object) =>
  documentOf({
    parts: [
      wire('a', [
        [0, 0, -40],
        [0, 0, 40],
      ]),
      wire('b', [
        [30, -20, -25],
        [40, 20, 35],
      ]),
    ],
    ports: [
      { id: 'P1', at: { kind: 'wire', part: 'a', along: 0.4 } },
      {
        id: 'P2',
        at: { kind: 'wire', part: 'b', along: 0.3 },
        phase: '70deg',
        reference: { resistance: 75 },
      },
    ],
    conductivity: 1e5,
    observation: { theta: '50deg', phi: '20deg' },
    band: { from: '1.5GHz', to: '2GHz', points: 11 },
    modes: 3,
    ...keys,
  });

describe('every plot has its values in its table', async () => {
  const sources = [
    await solved(pair({})),
    await solved(pair({ planeWave: { theta: '60deg', phi: '10deg' } })),
  ];
  const isSame = (cell: number, value: number | null) =>
    value === null ? Number.isNaN(cell) : cell === value || Math.abs(cell - value) <= 1e-9 * Math.abs(value);

  it.each(Object.keys(TABLE_OF_PLOT) as PlotId[])('%s', async (plot) => {
    let compared = 0;
    for (const source of sources) {
      const { result, design } = source;
      const list = listModes(result, noChoices);
      if (plot !== 'modes' && !offeredPlots(design.circuitry).includes(plot)) continue;
      const subjects = plot === 'modes' ? [] : drivenPlots[plot].subjects(result.driven!, list.modes);
      if ('advice' in subjects) continue;
      const table = readCsv(await bytesOf(source, TABLE_OF_PLOT[plot]));
      expect(table['Frequency (Hz)']).toEqual(result.frequenciesHz);
      const charts: Chart[] = subjects.flatMap(({ content }) =>
        'smith' in content ? [] : content.map((make) => make()),
      );
      const series = [...charts, ...(plot === 'modes' ? [modalChart('eigenvalue', list, [])] : [])].flatMap(
        ({ lines }) =>
          lines.map(({ name, valueAt }) => ({ name, values: result.frequenciesHz.map(valueAt) })),
      );
      const loci = subjects.flatMap(({ name, content }) => {
        if (!('smith' in content)) return [];
        const points = result.frequenciesHz.map(
          (hz) => content.smith.reflection[result.driven!.frequenciesHz.indexOf(hz)]!,
        );
        return (['re', 'im'] as const).map((part) => ({ name, values: points.map((point) => point[part]) }));
      });
      for (const { name, values } of [...series, ...loci]) {
        const matches = Object.values(table).some((cells) =>
          cells.every((cell, row) => isSame(cell, values[row])),
        );
        expect(matches, name).toBe(true);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(0);
  });

  it('under the right headings', async () => {
    const [modes, ports, z] = await Promise.all(
      (['modes.csv', 'ports.csv', 'z-matrix.csv'] as const).map(async (name) =>
        readCsv(await bytesOf(sources[0], name)),
      ),
    );
    const eigenvalue = modes['J1 eigenvalue'][3];
    expect(modes['J1 angle (deg)'][3]).toBeCloseTo(180 - (180 / Math.PI) * Math.atan(eigenvalue), 9);
    expect(modes['J1 significance'][3]).toBeCloseTo((1 + eigenvalue ** 2) ** -0.5, 9);
    const [r, x] = [ports['P2 R (ohm)'][3], ports['P2 X (ohm)'][3]];
    expect(ports['P2 reflection (dB)'][3]).toBeCloseTo(
      20 * Math.log10(Math.hypot(r - 75, x) / Math.hypot(r + 75, x)),
      9,
    );
    expect(z['Re Z12 (ohm)'][3]).toBeCloseTo(z['Re Z21 (ohm)'][3], 6);
  });

  it('and follows a mode from one curve to another', async () => {
    const modes = [{ name: 'Mine', trackAt: (hz: number) => (hz < 1.7e9 ? 1 : 2) }];
    const table = readCsv(await bytesOf({ ...sources[0], modes }, 'modes.csv'));
    const [first, second] = sources[0].result.modes.map(({ eigenvalues }) => eigenvalues);
    expect(table['Mine eigenvalue']).toEqual([...first.slice(0, 4), ...second.slice(4)]);
  });

  it('and every file states its conventions', async () => {
    expect(new Set(sources.flatMap(({ result }) => availableFiles(result))).size).toBe(EXPORT_NAMES.length);
    for (const name of availableFiles(sources[1].result).filter((each) => /\.(csv|vtu)$/.test(each)))
      expect((await bytesOf(sources[1], name)).toString(), name).toContain(
        'SI units. Time dependence exp(+j omega t)',
      );
  });
});

describe('a spreadsheet', () => {
  const names = [
    '=1+1',
    '+A1',
    '-2',
    '@SUM(A1)',
    '\t=1',
    ' =1',
    'a,=1',
    'a;=1',
    'a\n=1',
    '","=1',
    'a;"=1',
    'a, =1',
  ];

  it.each([',', ';'])('that splits at %s finds no formula in a name', (separator) => {
    const text = writeCsv({ notes: names, columns: names.map((name) => ({ name, values: [] })) });
    const cells = text.split('\n').flatMap((line) => cellsOf(line, separator));
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });

  it('gets other names as they are, and negative numbers as numbers', () => {
    const columns = ['Feed "A", #2', 'λ/4'].map((name) => ({ name, values: [-1e-9, null, Infinity] }));
    const values = [-1e-9, NaN, Infinity];
    expect(readCsv(Buffer.from(writeCsv({ notes: [], columns })))).toEqual({
      'Feed "A", #2': values,
      'λ/4': values,
    });
  });
});

it('a file that cannot be had is refused with the reason', async () => {
  const source = await solved(strip(), [1e9, 2e9]);
  await expect(exportFile(source, 'pairs.csv')).rejects.toThrow('needs a design with two ports');
  await expect(exportFile(source, 'pattern.csv', { mode: 'J99' })).rejects.toThrow(/no mode "J99"; use J1/);
  await expect(exportFile(source, 'currents.vtu', { frequencyHz: 1.5e9 })).rejects.toThrow(
    'not among the frequencies',
  );
  await expect(exportFile(source, 'cuts.csv', { thetaDeg: 200 })).rejects.toThrow('between 0° and 180°');
  await expect(exportFile(source, 'touchstone', { port: 'P7' })).rejects.toThrow('no port "P7"; use P1');
});
