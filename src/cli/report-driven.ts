/** What the ports and the plane wave do, as tables for a terminal. */
import { formatFrequency } from '../design/units.ts';
import { nearestPoint } from '../library/driven-points.ts';
import type { Findings } from '../library/report.ts';
import { toDegrees } from '../math/angles.ts';
import type { Complex } from '../math/complex.ts';
import { compact, decimal, roundedTo } from '../math/format.ts';
import type { DrivenResult, MatchedBand, Terminal } from '../solver/driven-results.ts';
import {
  decibels,
  fedTerminals,
  magnitudeDb,
  radiationEfficiency,
  vswr,
} from '../solver/network/quantities.ts';
import { numeric, printable, table } from './table.ts';

/** A band is shown at this many evenly spread points, and at those nearest its ports' resonances. */
const EVEN_ROWS = 10;
const LEAST_SHOWN_SHARE = 0.005;

function shownPoints(driven: DrivenResult, isBand: boolean): number[] {
  const { frequenciesHz } = driven;
  if (!isBand) return [...frequenciesHz.keys()];
  const step = (frequenciesHz.length - 1) / (EVEN_ROWS - 1);
  const even = Array.from({ length: EVEN_ROWS }, (_, row) => Math.round(row * step));
  const resonant = fedTerminals(driven).flatMap(({ resonancesHz }) =>
    resonancesHz.map((hz) => nearestPoint(frequenciesHz, hz)),
  );
  return [...new Set([...even, ...resonant])].sort((a, b) => a - b);
}

function formatOhms({ re, im }: Complex): string {
  return `${compact(re, 4)} ${im < 0 ? '−' : '+'} j${compact(Math.abs(im), 4)} Ω`;
}

function describeBand({ fromHz, toHz, covers }: MatchedBand, frequenciesHz: readonly number[]): string {
  const from = `${formatFrequency(fromHz)}${fromHz === frequenciesHz[0] ? ' or below' : ''}`;
  const to = `${formatFrequency(toHz)}${toHz === frequenciesHz.at(-1) ? ' or above' : ''}`;
  return `${from} to ${to}${covers.length > 0 ? ` (${covers.join(', ')})` : ''}`;
}

function acrossBand(terminal: Terminal, frequenciesHz: readonly number[]): string[] {
  const line = (title: string, items: string[]): string => `${title}: ${items.join('; ') || 'none'}`;
  const inHertz = (list: readonly number[]): string[] => list.map((hz) => formatFrequency(hz));
  const bandsAt = (levelDb: number): string[] =>
    terminal.matchedBands
      .filter((band) => band.levelDb === levelDb)
      .map((band) => describeBand(band, frequenciesHz));
  return [
    line('Resonances', inHertz(terminal.resonancesHz)),
    line('Antiresonances', inHertz(terminal.antiresonancesHz)),
    line('Under −6 dB', bandsAt(-6)),
    line('Under −10 dB', bandsAt(-10)),
  ];
}

function matchCells({ impedance, reflection }: Terminal, point: number): string[] {
  const [ohms, coefficient] = [impedance[point], reflection[point]];
  if (!ohms || !coefficient) return ['no current', '–', '–'];
  const ratio = vswr(coefficient);
  const level = `${decimal(magnitudeDb(coefficient), 2)} dB`;
  return [formatOhms(ohms), level, Number.isFinite(ratio) ? compact(ratio, 3) : '∞'];
}

function inDecibels(ratio: number | null | undefined, unit: string): string {
  return ratio === null || ratio === undefined ? '' : `${decimal(decibels(ratio), 2)} ${unit}`;
}

function percent(share: number | null): string {
  return share === null ? '' : `${decimal(100 * share, 1)} %`;
}

function describeShares({ result }: Findings, driven: DrivenResult, point: number): string {
  const shares = driven.modes
    .map(({ powerShare }, index) => ({ label: result.modes[index].label, share: powerShare[point] ?? 0 }))
    .filter(({ share }) => share >= LEAST_SHOWN_SHARE)
    .sort((a, b) => b.share - a.share);
  const rest = shares.reduce((left, { share }) => left - share, 1);
  if (rest >= LEAST_SHOWN_SHARE && driven.power[point].radiated > 0)
    shares.push({ label: 'others', share: rest });
  return shares.map(({ label, share }) => `${label} ${percent(share)}`).join(', ');
}

function radiationTable(findings: Findings, driven: DrivenResult, points: readonly number[]): string[] {
  const rows = points.map((point) => [
    formatFrequency(driven.frequenciesHz[point], 6),
    inDecibels(driven.observation[point]?.directivity, 'dBi'),
    inDecibels(driven.observation[point]?.realisedGain, 'dBi'),
    percent(radiationEfficiency(driven.power[point])),
    inDecibels(driven.crossSection?.[point], 'dBm²'),
    describeShares(findings, driven, point),
  ]);
  const columns = numeric('Frequency', 'Directivity', 'Realised gain', 'Efficiency', 'Cross-section');
  const angles = [findings.observation?.theta, findings.observation?.phi].map((radians = 0) =>
    roundedTo(toDegrees(radians), 2),
  );
  return [
    `${driven.excitedBy === 'ports' ? 'Radiation' : 'Scattering'}, observed at θ = ${angles[0]}°, φ = ${angles[1]}°`,
    ...table([...columns, { title: 'Power by mode' }], rows),
  ];
}

/** For the only pair of a two-port, and otherwise for each fed port with each idle one. */
function couplingTables(driven: DrivenResult, points: readonly number[]): string[][] {
  const { ports, pairs, scattering, frequenciesHz } = driven;
  return pairs
    .filter((pair) => ports.length === 2 || ports[pair.ports[0]].isFed !== ports[pair.ports[1]].isFed)
    .map(({ ports: [from, to], correlationFromPatterns, groupDelay }) => {
      const rows = points.map((point) => [
        formatFrequency(frequenciesHz[point], 6),
        `${decimal(magnitudeDb(scattering[point][to][from]), 2)} dB`,
        groupDelay[point] === null ? '' : `${compact(groupDelay[point] * 1e9, 3)} ns`,
        correlationFromPatterns[point] === null ? '' : decimal(correlationFromPatterns[point], 4),
      ]);
      return [
        printable(`From ${ports[from].name} to ${ports[to].name}`),
        ...table(numeric('Frequency', 'Transmission', 'Group delay', 'Envelope correlation'), rows),
      ];
    });
}

/** Blocks of lines; none if nothing feeds or lights the body. */
export function drivenTables(findings: Findings): string[][] {
  const { driven } = findings.result;
  if (!driven) return [];
  const points = shownPoints(driven, findings.isBand);
  const terminalTable = (terminal: Terminal): string[] => [
    `${printable(terminal.name)}, against ${formatOhms(terminal.reference)}`,
    ...table(
      numeric('Frequency', 'Impedance', 'Reflection', 'VSWR'),
      points.map((point) => [
        formatFrequency(driven.frequenciesHz[point], 6),
        ...matchCells(terminal, point),
      ]),
    ),
    ...(findings.isBand ? acrossBand(terminal, driven.frequenciesHz) : []),
  ];
  return [
    ...fedTerminals(driven).map(terminalTable),
    ...couplingTables(driven, points),
    driven.excitedBy === 'nothing' ? [] : radiationTable(findings, driven, points),
  ];
}
