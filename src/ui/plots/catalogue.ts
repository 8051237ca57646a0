/** Every plot: when it is offered, what can be picked in it, and the charts it is made of. */
import type { Circuitry } from '../../design/circuitry.ts';
import type { DrivenResult, Terminal } from '../../solver/driven-results.ts';
import { terminalsOf } from '../../solver/network/quantities.ts';
import type { Polarisation } from '../../solver/polarisation.ts';
import type { ListedMode } from '../modes/identities.ts';
import type { Chart } from './chart.ts';
import { admittanceChart, coefficientChart, powerShareChart } from './charts/excitation.ts';
import {
  correlationChart,
  entryName,
  groupDelayChart,
  immittanceChart,
  scatteringChart,
  transmissionChart,
  type Entry,
} from './charts/multiport.ts';
import {
  axialRatioChart,
  budgetChart,
  crossSectionChart,
  efficiencyChart,
  gainChart,
  POLARISATION_NAMES,
  polarisationChart,
} from './charts/radiation.ts';
import {
  impedanceChart,
  matchingChart,
  receivedChart,
  returnLossChart,
  vswrChart,
} from './charts/terminal.ts';

/** One thing that a plot can be about, such as a port. */
export interface Subject {
  readonly key: string;
  readonly name: string;
  /** In the order of the plot's `views`; a Smith chart has its terminal instead. */
  readonly content: readonly (() => Chart)[] | { readonly smith: Terminal };
}

/** Why a plot that is offered has nothing to show, and what to do. */
export interface Obstacle {
  readonly title: string;
  readonly advice: string;
}

export interface DrivenPlot {
  readonly name: string;
  readonly group: 'Modes' | 'Ports' | 'Between ports' | 'Radiation';
  readonly isOffered: (circuitry: Circuitry) => boolean;
  /** Captions, where it has more than one chart. */
  readonly views?: readonly string[];
  /** What its subjects are. Plots that pick the same kind share the pick. */
  readonly picks?: 'Port' | 'Input port' | 'Matrix entry' | 'Pair of ports' | 'Polarisation';
  readonly subjects: (driven: DrivenResult, modes: readonly ListedMode[]) => readonly Subject[] | Obstacle;
}

const UNDRIVEN: Obstacle = {
  title: 'No port is driven',
  advice: 'Under Ports, set a port’s state to Driven and its amplitude above zero.',
};
const ON_LINES: Obstacle = {
  title: 'These ports lie on feed lines',
  advice: 'Coupling is found between the bare gaps. Remove the feed network to see it.',
};
const LIT: Obstacle = {
  title: 'The plane wave is the source now',
  advice: 'Switch it off to see what the ports radiate.',
};

const hasPort = ({ ports }: Circuitry): boolean => ports.length > 0;
const hasPair = ({ ports }: Circuitry): boolean => ports.length > 1;
const hasWave = ({ planeWave }: Circuitry): boolean => planeWave !== null;
const hasSource = (circuitry: Circuitry): boolean => hasPort(circuitry) || hasWave(circuitry);

const only = (...content: (() => Chart)[]): Subject[] => [{ key: '', name: '', content }];
const ifExcited = ({ excitedBy }: DrivenResult, subjects: Subject[]): Subject[] | Obstacle =>
  excitedBy === 'nothing' ? UNDRIVEN : subjects;

function ifTransmitting(driven: DrivenResult, subjects: Subject[]): Subject[] | Obstacle {
  return driven.excitedBy === 'plane wave' ? LIT : ifExcited(driven, subjects);
}

function eachFed(
  terminals: readonly Terminal[],
  contentOf: (terminal: Terminal, index: number) => Subject['content'],
): Subject[] | Obstacle {
  const subjects = terminals.flatMap((terminal, index) =>
    terminal.isFed ? { key: terminal.id, name: terminal.name, content: contentOf(terminal, index) } : [],
  );
  return subjects.length > 0 ? subjects : UNDRIVEN;
}

function terminalPlot(
  name: string,
  chart: (frequenciesHz: readonly number[], terminal: Terminal) => Chart,
): DrivenPlot {
  return {
    name,
    group: 'Ports',
    isOffered: hasPort,
    picks: 'Port',
    subjects: (driven) =>
      eachFed(terminalsOf(driven), (terminal) => [() => chart(driven.frequenciesHz, terminal)]),
  };
}

const PARTS = ['magnitude', 'phase'] as const;

function coefficientPlot(name: string, coefficient: 'excitation' | 'weight'): DrivenPlot {
  return {
    name,
    group: 'Modes',
    isOffered: hasSource,
    views: ['Magnitude', 'Phase'],
    subjects: (driven, modes) =>
      ifExcited(
        driven,
        only(...PARTS.map((part) => () => coefficientChart(driven, modes, coefficient, part))),
      ),
  };
}

/** Reciprocity makes the lower triangle a copy of the upper. */
function matrixPlot(letter: string, matrix: 'impedance' | 'admittance'): DrivenPlot {
  return {
    name: `${letter} matrix`,
    group: 'Between ports',
    isOffered: hasPort,
    picks: 'Matrix entry',
    subjects: (driven) =>
      driven.ports
        .flatMap((_, row) => driven.ports.slice(row).map((__, offset): Entry => [row, row + offset]))
        .map((entry) => ({
          key: entry.join(),
          name: entryName(letter, entry),
          content: [() => immittanceChart(driven, matrix, entry)],
        })),
  };
}

function pairPlot(name: string, charts: readonly (typeof transmissionChart)[]): DrivenPlot {
  return {
    name,
    group: 'Between ports',
    isOffered: hasPair,
    picks: 'Pair of ports',
    subjects: (driven) =>
      driven.pairs.length === 0
        ? ON_LINES
        : driven.pairs.map((pair) => ({
            key: pair.ports.join(),
            name: pair.ports.map((index) => driven.ports[index].name).join(' – '),
            content: charts.map((chart) => () => chart(driven, pair)),
          })),
  };
}

const POLARISATIONS: readonly Polarisation[] = ['total', 'theta', 'phi', 'rhcp', 'lhcp'];

const plots = {
  excitation: coefficientPlot('Modal excitation', 'excitation'),
  weight: coefficientPlot('Modal weights', 'weight'),
  admittance: {
    name: 'Modal admittance',
    group: 'Modes',
    isOffered: hasPort,
    views: ['Conductance', 'Susceptance'],
    picks: 'Port',
    subjects: (driven, modes) =>
      eachFed(driven.ports, (_, port) =>
        (['re', 'im'] as const).map((part) => () => admittanceChart(driven, modes, port, part)),
      ),
  },
  share: {
    name: 'Share of radiated power',
    group: 'Modes',
    isOffered: hasSource,
    subjects: (driven, modes) =>
      ifExcited(
        driven,
        only(() => powerShareChart(driven, modes)),
      ),
  },
  impedance: terminalPlot('Active impedance', impedanceChart),
  returnLoss: terminalPlot('Return loss', returnLossChart),
  vswr: terminalPlot('VSWR', vswrChart),
  matching: terminalPlot('Matching coefficient', matchingChart),
  smith: {
    name: 'Smith chart',
    group: 'Ports',
    isOffered: hasPort,
    picks: 'Port',
    subjects: (driven) => eachFed(terminalsOf(driven), (smith) => ({ smith })),
  },
  received: {
    name: 'Received voltage',
    group: 'Ports',
    isOffered: (circuitry) => hasPort(circuitry) && hasWave(circuitry),
    subjects: (driven) => only(() => receivedChart(driven)),
  },
  scattering: {
    name: 'S matrix',
    group: 'Between ports',
    isOffered: hasPort,
    views: ['Magnitude', 'Phase'],
    picks: 'Input port',
    subjects: (driven) =>
      driven.ports.map(({ id, name }, input) => ({
        key: id,
        name: `From ${name}`,
        content: PARTS.map((part) => () => scatteringChart(driven, input, part)),
      })),
  },
  impedanceMatrix: matrixPlot('Z', 'impedance'),
  admittanceMatrix: matrixPlot('Y', 'admittance'),
  transmission: {
    ...pairPlot('Transmission', [transmissionChart, groupDelayChart]),
    views: ['Magnitude', 'Group delay'],
  },
  correlation: pairPlot('Envelope correlation', [correlationChart]),
  gain: {
    name: 'Directivity and gain',
    group: 'Radiation',
    isOffered: hasSource,
    picks: 'Polarisation',
    subjects: (driven) =>
      ifExcited(
        driven,
        POLARISATIONS.map((part) => ({
          key: part,
          name: POLARISATION_NAMES[part],
          content: [() => gainChart(driven, part)],
        })),
      ),
  },
  polarisation: {
    name: 'Polarisation',
    group: 'Radiation',
    isOffered: hasSource,
    views: ['θ, φ', 'Circular', 'Axial ratio'],
    subjects: (driven) =>
      ifExcited(
        driven,
        only(
          () => polarisationChart(driven, ['theta', 'phi']),
          () => polarisationChart(driven, ['rhcp', 'lhcp']),
          () => axialRatioChart(driven),
        ),
      ),
  },
  efficiency: {
    name: 'Efficiency',
    group: 'Radiation',
    isOffered: hasPort,
    subjects: (driven) =>
      ifTransmitting(
        driven,
        only(() => efficiencyChart(driven)),
      ),
  },
  budget: {
    name: 'Power budget',
    group: 'Radiation',
    isOffered: hasPort,
    subjects: (driven) =>
      ifTransmitting(
        driven,
        only(() => budgetChart(driven)),
      ),
  },
  crossSection: {
    name: 'Radar cross-section',
    group: 'Radiation',
    isOffered: hasWave,
    views: ['m²', 'dBsm'],
    subjects: (driven) =>
      only(
        () => crossSectionChart(driven, 'linear'),
        () => crossSectionChart(driven, 'decibels'),
      ),
  },
} satisfies Record<string, DrivenPlot>;

export type DrivenPlotId = keyof typeof plots;
/** `modes` is the plot of the characteristic modes, which every design has. */
export type PlotId = DrivenPlotId | 'modes';

/** In the order of the menu. */
export const drivenPlots: Readonly<Record<DrivenPlotId, DrivenPlot>> = plots;

export function offeredPlots(circuitry: Circuitry | undefined): DrivenPlotId[] {
  const isId = (key: string): key is DrivenPlotId => key in drivenPlots;
  return circuitry
    ? Object.keys(drivenPlots)
        .filter(isId)
        .filter((id) => drivenPlots[id].isOffered(circuitry))
    : [];
}

/** The user's choice while it is on offer, or else the one that its example opens on, or a usual one. */
export function plotToShow(
  chosen: PlotId | null,
  telling: string | undefined,
  circuitry: Circuitry | undefined,
): PlotId {
  if (!circuitry) return 'modes';
  const offered: PlotId[] = ['modes', ...offeredPlots(circuitry)];
  const isOnWire = circuitry.ports.every(({ at }) => at.kind === 'wire');
  const wishes = [chosen, 'crossSection', telling, isOnWire ? 'admittance' : 'returnLoss'];
  return wishes.flatMap((wish) => offered.filter((id) => id === wish))[0] ?? 'modes';
}

export function isPlotId(name: string): name is PlotId {
  return name === 'modes' || Object.hasOwn(plots, name);
}
