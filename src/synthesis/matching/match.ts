/** Matching sections for a port and a band, ranked by what the whole circuit then does. */
import { INPUT_NODE } from '../../design/circuitry.ts';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { resolveDesign } from '../../design/resolve.ts';
import { formatFrequency } from '../../design/units.ts';
import { withoutOrphans } from '../../editing/parameters/edits.ts';
import { toDegrees } from '../../math/angles.ts';
import {
  add,
  divide,
  magnitude,
  multiply,
  ONE,
  phase,
  scale,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import { rounded } from '../../math/format.ts';
import { middleOf, spread, type Span } from '../../math/span.ts';
import type { Analysis } from '../../solver/analysis/analysis.ts';
import type { Response } from '../../solver/driven-results.ts';
import { pointAt } from '../../solver/fields/evaluate.ts';
import {
  solveCircuit,
  wire,
  type CircuitState,
  type TerminalState,
} from '../../solver/network/connections.ts';
import { multiportOf } from '../../solver/network/multiport.ts';
import { magnitudeDb, reflectionOf } from '../../solver/network/quantities.ts';
import { checkSpan, solvedSpan, type Solved } from '../solved.ts';
import { backThrough, lineSections, lSections, titleOf, type Section } from './sections.ts';
import { socketsOf, withSection, type MatchTarget, type Socket } from './targets.ts';
import { tuned } from './tune.ts';

export interface MatchRequest {
  /** Null takes the most likely target. */
  readonly targetKey: string | null;
  readonly span: Span;
  /** `centre`: exact in the middle of the band. `band`: tuned from there for the best worst match. */
  readonly fit: 'centre' | 'band';
}

/** 20·log₁₀|Γ| at the network's input. */
export interface MatchFigures {
  readonly centreDb: number;
  /** Within the band. */
  readonly worstDb: number;
}

export interface MatchCurve extends MatchFigures {
  /** Γ at each of the plan's frequencies. */
  readonly reflection: readonly Complex[];
}

export interface MatchOption extends MatchCurve {
  readonly title: string;
  readonly section: Section;
  readonly document: DesignDocument;
}

export interface MatchPlan {
  readonly targets: readonly MatchTarget[];
  readonly target: MatchTarget;
  /** In the middle of the band, with all other sources on. */
  readonly load: Complex;
  readonly reference: Complex;
  /** The band, and as much again on each side. */
  readonly frequenciesHz: readonly number[];
  readonly unmatched: MatchCurve;
  /** The best worst match first. */
  readonly options: readonly MatchOption[];
  /** Why there are no options. */
  readonly refusal: string | null;
}

const IN_BAND_POINTS = 15;
/** Of the middle frequency: the least that is shown on each side of the band. */
const LEAST_MARGIN = 0.02;
/** Past this ratio of reactance to resistance, no real part is good enough to match. */
const MOST_Q = 1e6;

const isWithin = ({ fromHz, toHz }: Span, hz: number): boolean =>
  hz >= fromHz * (1 - 1e-9) && hz <= toHz * (1 + 1e-9);

/** Solved afresh on an even grid, with those of the sweep, which crowd where a curve is sharp. */
function responsesOver(analysis: Analysis, span: Span, withMargins: boolean): Response[] {
  const [solved, margin] = [
    solvedSpan(analysis),
    withMargins ? Math.max(span.toHz - span.fromHz, LEAST_MARGIN * middleOf(span)) : 0,
  ];
  const shown = {
    fromHz: Math.max(solved.fromHz, span.fromHz - margin),
    toHz: Math.min(solved.toHz, span.toHz + margin),
  };
  const stretches = [{ ...shown, toHz: span.fromHz }, span, { ...shown, fromHz: span.toHz }];
  const grid = stretches.flatMap((stretch) => spread(stretch, stretch === span ? IN_BAND_POINTS : 9));
  const known = (analysis.responses ?? []).filter(({ frequencyHz }) => isWithin(shown, frequencyHz));
  const fresh = grid
    .filter(
      (hz, i) =>
        ![...grid.slice(0, i), ...known.map(({ frequencyHz }) => frequencyHz)].some(
          (other) => Math.abs(other - hz) < 1e-9 * hz,
        ),
    )
    .flatMap((hz) => pointAt(analysis, hz).response ?? []);
  return [...known, ...fresh].toSorted((p, q) => p.frequencyHz - q.frequencyHz);
}

function statesOf(
  document: DesignDocument,
  responses: readonly Response[],
  flipped: readonly number[] = [],
): CircuitState[] {
  const { circuitry } = resolveDesign(document);
  if (!circuitry) return [];
  const wiring = wire(circuitry, false);
  const signOf = (port: number): number => (flipped.includes(port) ? -1 : 1);
  return responses.map((response) => {
    const multiport = multiportOf(response, circuitry);
    const admittance = multiport.admittance.map((row, i) =>
      row.map((entry, j) => scale(entry, signOf(i) * signOf(j))),
    );
    return solveCircuit(wiring, { ...multiport, admittance });
  });
}

function inputsOf(states: readonly CircuitState[]): TerminalState[] {
  return states.flatMap(({ networkInput }) => networkInput ?? []);
}

function curveOf(inputs: readonly TerminalState[], responses: readonly Response[], span: Span): MatchCurve {
  const reflection = inputs.map(({ voltage, current, reference }) =>
    reflectionOf(divide(voltage, current), reference),
  );
  const curveDb = reflection.map(magnitudeDb);
  return {
    reflection,
    centreDb: curveDb[centreOf(responses, span)],
    worstDb: Math.max(...curveDb.filter((_, i) => isWithin(span, responses[i].frequencyHz))),
  };
}

function centreOf(responses: readonly Response[], span: Span): number {
  const offsets = responses.map(({ frequencyHz }) => Math.abs(frequencyHz - middleOf(span)));
  return offsets.indexOf(Math.min(...offsets));
}

function withSource(document: ReturnType<typeof withSection>, voltage: Complex): DesignDocument {
  const source = {
    amplitude: rounded(magnitude(voltage), 6),
    phase: `${rounded(toDegrees(phase(voltage)), 6)}deg`,
  };
  return { ...document, network: { ...document.network, ...source } };
}

/** What the section's output sees: I = admittance·V + offset, the offset being due to other sources. */
interface Load {
  readonly frequencyHz: number;
  readonly admittance: Complex;
  readonly offset: Complex;
}

function loadsAt(
  socket: Socket,
  responses: readonly Response[],
): { terminals: TerminalState[]; loads: Load[] } {
  const direct = withSection(socket, []);
  const states = statesOf(direct, responses, socket.flipped);
  const { innerPort } = socket;
  const terminals = innerPort === undefined ? inputsOf(states) : states.map(({ ports }) => ports[innerPort]);
  const quiet =
    innerPort === undefined ? inputsOf(statesOf(withSource(direct, ZERO), responses, socket.flipped)) : [];
  const loads = terminals.map(({ voltage, current }, i) => {
    const offset = quiet.at(i)?.current ?? ZERO;
    return {
      frequencyHz: responses[i].frequencyHz,
      admittance: divide(subtract(current, offset), voltage),
      offset,
    };
  });
  return { terminals, loads };
}

function reflectionThrough(
  section: Section,
  { frequencyHz, admittance, offset }: Load,
  source: Complex,
  reference: Complex,
): number {
  const perVolt = backThrough(section, { voltage: ONE, current: admittance }, frequencyHz);
  const rest = backThrough(section, { voltage: ZERO, current: offset }, frequencyHz);
  const current = add(
    multiply(perVolt.current, divide(subtract(source, rest.voltage), perVolt.voltage)),
    rest.current,
  );
  return magnitude(reflectionOf(divide(source, current), reference));
}

export function planMatch(
  { document, design, analysis }: Solved,
  { targetKey, span, fit }: MatchRequest,
): MatchPlan {
  if (!design.circuitry?.ports.length)
    throw new InputError('The design has no port to match. Place one with the feed map first.');
  checkSpan(analysis, span);
  const sockets = socketsOf(document, design.circuitry);
  const socket = sockets.find(({ key }) => key === targetKey) ?? sockets[0];
  const responses = responsesOver(analysis, span, true);
  const frequenciesHz = responses.map(({ frequencyHz }) => frequencyHz);
  const { terminals, loads } = loadsAt(socket, responses);
  const centre = terminals[centreOf(responses, span)];
  const [load, { reference }, centreHz] = [divide(centre.voltage, centre.current), centre, middleOf(span)];
  const curveFor = (wired: DesignDocument): MatchCurve =>
    curveOf(inputsOf(statesOf(wired, responses, socket.flipped)), responses, span);
  const targets = sockets.map(({ key, title, sideEffect }) => ({ key, title, sideEffect }));
  const plan = {
    targets,
    target: targets[sockets.indexOf(socket)],
    load,
    reference,
    frequenciesHz,
    unmatched: curveFor(withSection(socket, [])),
  };
  if (!(load.re * MOST_Q > Math.abs(load.im))) {
    const cause =
      load.re < -Math.abs(load.im) / MOST_Q
        ? 'takes in power from the other sources'
        : 'accepts next to no power';
    const refusal = `${socket.title} ${cause} at ${formatFrequency(centreHz)}, so nothing can match it. Choose another frequency, or change the feeds.`;
    return { ...plan, options: [], refusal };
  }

  // Beside other sources, the port must keep its voltage, or the modes and its own impedance would change.
  const hasCompany =
    socket.from === INPUT_NODE &&
    loads.some(({ offset }) => magnitude(offset) > 1e-9 * magnitude(centre.current));
  const sourceFor = (section: Section): Complex => backThrough(section, centre, centreHz).voltage;
  const inBand = loads.filter(({ frequencyHz }) => isWithin(span, frequencyHz));
  const worstOf = (section: Section): number => {
    const source = sourceFor(section);
    return Math.max(...inBand.map((each) => reflectionThrough(section, each, source, reference)));
  };
  const exact = [...lSections(load, reference, centreHz), ...lineSections(load, reference, centreHz)];
  const keyOf = (section: Section): string =>
    JSON.stringify(section, (_, value: unknown) => (typeof value === 'number' ? rounded(value, 3) : value));
  const options = exact
    .map((section) => (fit === 'band' ? tuned(section, worstOf) : section))
    .filter((section, i, all) => all.findIndex((other) => keyOf(other) === keyOf(section)) === i)
    .map((section): MatchOption => {
      const wired = hasCompany
        ? withSource(withSection(socket, section), sourceFor(section))
        : withSection(socket, section);
      const curve = curveFor(wired);
      return {
        ...curve,
        title: titleOf(section),
        section,
        document: withoutOrphans(document, wired),
      };
    });
  return { ...plan, options: options.toSorted((p, q) => p.worstDb - q.worstDb), refusal: null };
}

/** Of the design as it stands. */
export function confirmMatch({ document, analysis }: Solved, span: Span): MatchFigures {
  const responses = responsesOver(analysis, span, false);
  const inputs = inputsOf(statesOf(document, responses));
  if (inputs.length === 0) throw new InputError('The design has no feed network to confirm.');
  const { centreDb, worstDb } = curveOf(inputs, responses, span);
  return { centreDb, worstDb };
}
