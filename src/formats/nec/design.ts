/** Puts the deck's wires, sources, loads and frequencies together as a design. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { DesignInput } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { times, type Formula } from '../../design/formula/formula.ts';
import { DESIGN_VERSION } from '../../design/migrate.ts';
import { LENGTH_UNITS, METRES_PER_UNIT, type LengthUnit } from '../../design/units.ts';
import { Addresses } from './addresses.ts';
import { crowdedRuns, withoutRepeats } from './contacts.ts';
import { cardsNamed, sortCards, type Deck } from './deck.ts';
import { designFeeds } from './feeds.ts';
import { hertzOf, readFrequencies } from './frequencies.ts';
import { readGround } from './ground.ts';
import { readLines, remoteTerminals } from './lines.ts';
import { readLoads } from './loads.ts';
import { designLoads } from './lumps.ts';
import { expressionOf, tidy } from './operations.ts';
import { Runs } from './runs.ts';
import { segmentsOf, type Segment } from './segments.ts';
import { readExcitation } from './sources.ts';
import { buildWires, scaleOf } from './structure.ts';
import { Symbols, type Reach } from './symbols.ts';

const LONGEST_DESCRIPTION = 10_000;

/** That in which the deck is written, so that its numbers stay as they are. */
function lengthUnitOf({ geometry }: Deck): LengthUnit {
  const scaling = geometry.findLast(({ card }) => card.name === 'GS');
  const metres = scaling ? tidy(scaleOf(scaling).value) : 1;
  return LENGTH_UNITS.find((unit) => METRES_PER_UNIT[unit] === metres) ?? 'm';
}

/** The direction of the first RP card, if it asks for only one. The card changes no result, so it raises no error. */
function observationOf({ firstPattern }: Deck, hasGround: boolean): DesignInput['observation'] {
  try {
    const fields = firstPattern?.();
    if (!fields || fields.integer(0) !== 0 || fields.integer(1) > 1 || fields.integer(2) > 1)
      return undefined;
    const [theta, phi] = fields.terms(4, 2);
    if (hasGround && Math.abs(theta.value) > 90) return undefined;
    return { theta: expressionOf(theta, 'deg'), phi: expressionOf(phi, 'deg') };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function designParts(
  runs: Runs,
  conductivities: ReadonlyMap<Segment, Formula>,
  perMetre: number,
  notes: string[],
): Pick<DesignInput, 'parts' | 'conductivity'> {
  const crowded = crowdedRuns(runs.all, notes);
  const metals = runs.all
    .map(({ segments }) => conductivities.get(segments[0]))
    .map((metal) => metal && expressionOf(metal));
  const conductivity = metals.find((metal) => metal !== undefined);
  const lengthOf = (metres: Formula): number | string => expressionOf(times(metres, perMetre));
  const parts = runs.all.map((run, i): DesignInput['parts'][number] => ({
    kind: 'wire',
    id: run.id,
    name: run.name,
    radius: lengthOf(run.segments[0].radius),
    path: {
      kind: 'polyline',
      points: run.corners.map(({ point: [x, y, z] }) => [lengthOf(x), lengthOf(y), lengthOf(z)]),
    },
    ...(crowded.has(run) && { joins: 'points' }),
    ...(metals[i] !== conductivity && { conductivity: metals[i] ?? 'perfect' }),
  }));
  return { parts, ...(conductivity !== undefined && { conductivity }) };
}

export function designOf(
  text: string,
  perfectGround: boolean,
  reach: Reach,
  notes: string[],
): { input: DesignInput; megahertz: readonly Formula[] } {
  const symbols = new Symbols(reach);
  const deck = sortCards(text, symbols, notes);
  const { wires, symmetry } = buildWires(deck.geometry, reach, notes);
  const numbered = segmentsOf(wires);
  const addresses = new Addresses(numbered);
  const { list, first, band } = readFrequencies(cardsNamed(deck, 'FR'), notes);
  const wavelength = SPEED_OF_LIGHT / hertzOf(list[list.length - 1]);
  const hasGround = readGround(deck, numbered, perfectGround, notes);
  const { sources, planeWave } = readExcitation(cardsNamed(deck, 'EX'), addresses, hasGround, notes);
  const lines = readLines(cardsNamed(deck, 'TL', 'NT'), addresses);
  const { loadings, conductivities } = readLoads(cardsNamed(deck, 'LD'), addresses, symmetry, first, notes);

  const remote = remoteTerminals(lines, numbered, wavelength);
  // A network has one input, so with several sources each keeps its wire.
  for (const { segment } of sources.length > 1 ? sources : []) {
    if (!remote.delete(segment.wire)) continue;
    notes.push(
      segment.wire.card.says(
        'with several sources, this small, distant wire stays metal. If that makes the body too large, bring it to about a wavelength from the antenna.',
      ),
    );
  }
  for (const { card } of remote)
    notes.push(card.says('this small, distant wire only ends lines, so it is a node of the feed network.'));
  const used = new Set([
    ...sources.map(({ segment }) => segment),
    ...lines.flatMap(({ ends }) => ends),
    ...loadings.flatMap(({ segments }) => segments),
  ]);
  const metal = withoutRepeats(
    numbered.filter(({ wire }) => !remote.has(wire)),
    (segment) => used.has(segment),
    notes,
  );
  const runs = new Runs(metal, conductivities, hasGround);
  const lengthUnit = lengthUnitOf(deck);
  const perMetre = 1 / METRES_PER_UNIT[lengthUnit];
  const { ported, ...feeds } = designFeeds(
    sources,
    lines,
    cardsNamed(deck, 'ZO', 'Z0').at(-1),
    runs,
    perMetre,
  );
  const description = deck.comments.join('\n').trim().slice(0, LONGEST_DESCRIPTION);
  const observation = observationOf(deck, hasGround);
  const input: DesignInput = {
    version: DESIGN_VERSION,
    ...(description && { description }),
    lengthUnit,
    parameters: symbols.parameters,
    ...designParts(runs, conductivities, perMetre, notes),
    ...feeds,
    loads: designLoads(loadings, runs, ported, { wavelength, perMetre }, notes),
    ...(hasGround && { ground: {} }),
    ...(planeWave && { planeWave }),
    ...(observation && { observation }),
    band,
  };
  return { input, megahertz: list };
}
