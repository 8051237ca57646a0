/** Tables of what is radiated, scattered and lost across the band. */
import type { Direction } from '../design/circuitry.ts';
import type { Column, Table } from '../formats/csv/writer.ts';
import { toDegrees } from '../math/angles.ts';
import type { DrivenResult, PowerBudget } from '../solver/driven-results.ts';
import { decibels, radiationEfficiency, totalEfficiency } from '../solver/network/quantities.ts';
import { axialRatioColumn, column, DECIBEL_NOTE, levelColumns } from './columns.ts';
import { DIRECTIONS } from './conventions.ts';
import { singleDigits, type ExportSource } from './source.ts';

function directionNotes(lead: string, direction: Direction | undefined): string[] {
  if (!direction) return [];
  const [theta, phi] = [direction.theta, direction.phi].map((angle) => singleDigits(toDegrees(angle)));
  return [`${lead} theta = ${theta} deg, phi = ${phi} deg.`, DIRECTIONS];
}

export function gainTable({ observation, excitedBy }: DrivenResult, { design }: ExportSource): Table {
  const fields = observation.map((entry) => entry && entry.field);
  const gainColumns = (name: string, figure: 'gain' | 'realisedGain'): Column[] =>
    levelColumns(name, 'dBi', fields, (row) => {
      const entry = observation[row];
      if (!entry || entry[figure] === null) return null;
      return entry.directivity > 0 ? entry[figure] / entry.directivity : 0;
    });
  return {
    notes: [
      ...directionNotes('Toward', design.circuitry?.observation),
      `Excited by: ${excitedBy}. Gain counts the losses, and realised gain the mismatch too.`,
      DECIBEL_NOTE,
    ],
    columns: [
      ...levelColumns('Directivity', 'dBi', fields, () => 1),
      ...(excitedBy === 'ports'
        ? [...gainColumns('Gain', 'gain'), ...gainColumns('Realised gain', 'realisedGain')]
        : []),
      axialRatioColumn(fields),
    ],
  };
}

const SINKS: Readonly<Record<string, (budget: PowerBudget) => number>> = {
  Radiated: ({ radiated }) => radiated,
  Reflected: ({ available, input }) => available - input,
  Metal: ({ inMetal }) => inMetal,
  Loads: ({ inLoads }) => inLoads,
  Terminations: ({ inTerminations }) => inTerminations,
  Network: ({ inNetwork }) => inNetwork,
};

export function powerTable({ power }: DrivenResult): Table {
  return {
    notes: [
      'Radiation efficiency is radiated over delivered power, and total efficiency radiated over available power.',
      'A share is of the available power. Efficiencies and shares run from 0 to 1.',
    ],
    columns: [
      column('Radiation efficiency', power, radiationEfficiency),
      column('Total efficiency', power, totalEfficiency),
      column('Available (W)', power, ({ available }) => available),
      column('Delivered (W)', power, ({ input }) => input),
      ...Object.entries(SINKS).map(([name, watts]) =>
        column(`${name} share`, power, (budget) =>
          budget.available > 0 ? watts(budget) / budget.available : null,
        ),
      ),
    ],
  };
}

export function crossSectionTable({ crossSection }: DrivenResult, { design }: ExportSource): Table {
  const values = crossSection ?? [];
  return {
    notes: directionNotes('Monostatic, for a wave from', design.circuitry?.planeWave?.direction),
    columns: [{ name: 'Cross-section (m^2)', values }, column('Cross-section (dBsm)', values, decibels)],
  };
}
