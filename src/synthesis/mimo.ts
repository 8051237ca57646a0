/** Sets of phased sources on shared ports, each of which excites its own mode. */
import { InputError } from '../design/errors.ts';
import type { Drive } from '../editing/ports/drives.ts';
import {
  add,
  conjugate,
  divide,
  dot,
  ONE,
  scale,
  squaredMagnitude,
  ZERO,
  type Complex,
} from '../math/complex.ts';
import {
  apply,
  columnOf,
  hermitianForm,
  matrixOf,
  solve,
  type ComplexMatrix,
} from '../math/complex-matrix.ts';
import { mean, sum } from '../math/scalars.ts';
import type { Span } from '../math/span.ts';
import type { Analysis } from '../solver/analysis/analysis.ts';
import { takeSnapshot } from '../solver/fields/snapshot.ts';
import { multiportOf } from '../solver/network/multiport.ts';
import { decibels } from '../solver/network/quantities.ts';
import { drivesOf, voltsOf } from './feeds/drives.ts';
import { placeFeeds, type Placement } from './feeds/place.ts';
import { Purity, UNWANTED_WEIGHT } from './feeds/purity.ts';
import { searchSites, type Choice } from './feeds/search.ts';
import {
  buildChoices,
  modalPatternsOf,
  surveySites,
  withoutSites,
  type FeedKind,
  type ModalPatterns,
  type Survey,
} from './feeds/survey.ts';
import { drivenPattern, likeness } from './patterns.ts';
import { markOf, type SiteMark } from './sites/site.ts';
import type { Solved } from './solved.ts';

export interface MimoRequest {
  /** One set is made for each. */
  readonly modeIds: readonly number[];
  readonly span: Span;
  readonly feedKind: FeedKind;
}

export interface FeedSet {
  readonly modeId: number;
  /** For each of the proposal's ports. The phases are 0° or 180°. */
  readonly drives: readonly Drive[];
}

/** The worst in the band, with every set conjugately matched. */
export interface PairFigures {
  /** Indices of the sets, the lower first. */
  readonly sets: readonly [number, number];
  readonly isolationDb: number;
  readonly correlation: number;
}

export interface MimoFigures {
  /** For each set, the mean share of its power that lies in its own mode. */
  readonly purities: readonly number[];
  readonly pairs: readonly PairFigures[];
}

export interface MimoProposal extends MimoFigures {
  readonly feeds: readonly SiteMark[];
  readonly sets: readonly FeedSet[];
  /** With the first set driven. */
  readonly placement: Placement;
}

export interface MimoPlan {
  /** By rising number of ports. */
  readonly proposals: readonly MimoProposal[];
  readonly recommendedCount: number;
  readonly modalPatterns: ModalPatterns;
}

export const MOST_SETS = 4;
/** Ports beyond one a set, which make the sets purer. */
const MOST_SPARE_PORTS = 2;
/** Each further port must raise the merit by this share to be recommended. */
const WORTHWHILE = 0.01;

/** Between the sets, at one frequency. For volts v on the sets, they radiate ½·vᴴ·radiation·v. */
interface SetMatrices {
  readonly admittance: ComplexMatrix;
  readonly radiation: ComplexMatrix;
}

/**
 * With each set terminated in the conjugate of its own admittance Y, V = (Y + Y*ᵢᵢ)⁻¹·I and Sᵢⱼ = 2·√(GᵢGⱼ)·Vᵢⱼ. A set's
 * own susceptance drops out, which is as well, since the modes cannot foretell it.
 */
function pairsOf(band: readonly SetMatrices[]): PairFigures[] {
  const count = band[0].admittance.length;
  const series = band.map(({ admittance: y, radiation }) => {
    const { solution } = solve(
      matrixOf(count, count, (i, j) => (i === j ? add(y[i][i], conjugate(y[i][i])) : y[i][j])),
      matrixOf(count, count, (i, j) => (i === j ? ONE : ZERO)),
    );
    const overlapOf = (i: number, j: number): Complex =>
      hermitianForm(columnOf(solution, i), radiation, columnOf(solution, j));
    return (i: number, j: number) => ({
      coupled: Math.min(1, 4 * y[i][i].re * y[j][j].re * squaredMagnitude(solution[i][j])),
      correlation: Math.min(
        1,
        squaredMagnitude(overlapOf(i, j)) / (overlapOf(i, i).re * overlapOf(j, j).re) || 0,
      ),
    });
  });
  return [...Array(count).keys()].flatMap((j) =>
    [...Array(j).keys()].map((i): PairFigures => ({
      sets: [i, j],
      isolationDb: -decibels(Math.max(...series.map((at) => at(i, j).coupled))),
      correlation: Math.max(...series.map((at) => at(i, j).correlation)),
    })),
  );
}

/** With eₙ = JₙᵀV of a set, Yᵢⱼ = Σ eᵢₙ·eⱼₙ/(1 + jλₙ), and its real part is what radiates. */
function predictedMatrices(
  { band, excitations }: Survey,
  chosen: readonly number[],
  sets: readonly FeedSet[],
): SetMatrices[] {
  return band.map(({ modes }, f) => {
    const excited = sets
      .map(({ drives }) => voltsOf(drives))
      .map((volts) =>
        modes.map((_, n) => sum(chosen.map((site, i) => volts[i].re * excitations[site][f][n]))),
      );
    const admittance = matrixOf(sets.length, sets.length, (i, j) =>
      modes.reduce(
        (total, { eigenvalue }, n) =>
          add(total, scale(divide(ONE, { re: 1, im: eigenvalue }), excited[i][n] * excited[j][n])),
        ZERO,
      ),
    );
    return { admittance, radiation: admittance.map((row) => row.map(({ re }) => ({ re, im: 0 }))) };
  });
}

export function planMimo(solved: Solved, { modeIds, span, feedKind }: MimoRequest): MimoPlan {
  if (modeIds.length < 2 || modeIds.length > MOST_SETS)
    throw new InputError(`Tick from two to ${MOST_SETS} modes, one for each set of feeds.`);
  const survey = surveySites(solved, feedKind, span, modeIds);
  const { band, sites, reaches } = survey;
  if (sites.length === 0) throw withoutSites(solved, feedKind);
  const purities = modeIds.map(
    (id) => new Purity(reaches, band, { wanted: [id], unwanted: modeIds.filter((other) => other !== id) }),
  );
  // The geometric mean, so that no set is given up for the others.
  const meritOf = (chosen: readonly number[]): number =>
    Math.exp(mean(purities.map((purity) => Math.log(purity.bestVolts(chosen).merit + 1e-12))));
  const search = (usable: readonly number[]): Choice[] =>
    (feedKind === 'existing'
      ? [{ sites: usable, merit: 1, rank: 1 }]
      : searchSites(survey, usable, modeIds.length + MOST_SPARE_PORTS, meritOf)
    ).filter((choice) => choice.sites.length >= modeIds.length);
  const { built, refusal } = buildChoices(solved, survey, search, ({ sites: chosen, merit }) => {
    const sets = modeIds.map((modeId, set) => ({
      modeId,
      drives: drivesOf(purities[set].bestVolts(chosen).volts),
    }));
    const proposal = {
      sets,
      feeds: chosen.map((site) => markOf(sites[site])),
      purities: sets.map((set, i) => mean(purities[i].shares(chosen, voltsOf(set.drives)).wanted)),
      pairs: pairsOf(predictedMatrices(survey, chosen, sets)),
      placement: placeFeeds(
        solved,
        chosen.map((site) => sites[site]),
        sets[0].drives,
      ),
    };
    const coupled = Math.max(...proposal.pairs.map(({ isolationDb }) => 10 ** (-isolationDb / 10)));
    return { proposal, worth: merit / (1 + UNWANTED_WEIGHT * coupled) / (1 + WORTHWHILE) ** chosen.length };
  });
  if (built.length === 0) {
    const lack =
      feedKind === 'existing'
        ? `the design has ${sites.length}. Choose inductive or capacitive feeds to add more`
        : 'the body has no room for so many';
    throw (
      refusal ?? new InputError(`${modeIds.length} sets need at least ${modeIds.length} ports, and ${lack}.`)
    );
  }
  return {
    proposals: built.map(({ proposal }) => proposal),
    recommendedCount: built.toSorted((p, q) => q.worth - p.worth)[0].proposal.feeds.length,
    modalPatterns: modalPatternsOf(solved, band, modeIds),
  };
}

/**
 * From the solved admittance matrix and patterns, with the loads and losses in place.
 * @param ports The index of each port that the sets drive. The others are shorted.
 */
export function confirmMimo(
  analysis: Analysis,
  ports: readonly number[],
  sets: readonly FeedSet[],
  modalPatterns: ModalPatterns,
): MimoFigures {
  const { circuitry } = analysis.request;
  const band = modalPatterns.frequenciesHz.map((hz, f) => {
    const snapshot = takeSnapshot(analysis, hz, true);
    if (!circuitry || !snapshot.driven) throw new InputError('The design has no ports to confirm.');
    const { admittance, inputs, response } = multiportOf(snapshot.driven.response, circuitry);
    const volts = sets
      .map(({ drives }) => voltsOf(drives))
      .map((own) => admittance[0].map((_, port) => own[ports.indexOf(port)] ?? ZERO));
    const driven = volts.map((own) => apply(inputs, own));
    return {
      admittance: matrixOf(sets.length, sets.length, (i, j) => dot(apply(admittance, volts[j]), volts[i])),
      radiation: matrixOf(sets.length, sets.length, (i, j) =>
        hermitianForm(driven[i], response.radiation, driven[j]),
      ),
      purities: sets.map(({ modeId }, i) =>
        likeness(
          modalPatterns.patterns[f].get(modeId),
          drivenPattern(analysis.model, snapshot, driven[i], modalPatterns.gridOrder),
        ),
      ),
    };
  });
  return {
    purities: sets.map((_, i) => mean(band.map(({ purities }) => purities[i]))),
    pairs: pairsOf(band),
  };
}
