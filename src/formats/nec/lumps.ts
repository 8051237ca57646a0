/** The design's loads. Where a deck loads more segments than a design has loads, neighbours are taken together. */
import { MAX_SITES, type DesignInput } from '../../design/document.ts';
import { times } from '../../design/formula/formula.ts';
import { bestOf, sum } from '../../math/scalars.ts';
import type { Loading } from './loads.ts';
import type { Runs } from './runs.ts';
import { shortName, type Segment } from './segments.ts';

/** In wavelengths. The current is nearly even over a load this long. */
const LONGEST_LUMP = 1 / 8;

interface Lump {
  readonly segments: Segment[];
  readonly loadings: readonly Loading[];
}

/** Rows of segments that have the same loads, and no port or joint among them. */
function stretchesOf(loadings: readonly Loading[], runs: Runs, ported: ReadonlySet<Segment>): Lump[] {
  const bySegment = new Map<Segment, Loading[]>();
  for (const loading of loadings) {
    for (const segment of loading.segments) {
      const own = bySegment.get(segment) ?? [];
      if (own.push(loading) > MAX_SITES)
        throw loading.card.fault(`a design may have at most ${MAX_SITES} ports and loads`);
      bySegment.set(segment, own);
    }
  }
  const stretches: Lump[] = [];
  for (const { segments } of runs.all) {
    segments.forEach((segment, i) => {
      const [own, last, before] = [bySegment.get(segment), stretches.at(-1), segments[i - 1]];
      if (!own) return;
      const continues =
        last !== undefined &&
        last.segments.at(-1) === before &&
        segment.ends[0].joint.length === 1 &&
        !ported.has(segment) &&
        !ported.has(before) &&
        own.length === last.loadings.length &&
        own.every((loading, k) => loading === last.loadings[k]);
      if (continues) last.segments.push(segment);
      else stretches.push({ segments: [segment], loadings: own });
    });
  }
  return stretches;
}

const lengthOf = (segments: readonly Segment[]): number => sum(segments.map(({ length }) => length));

function cut({ segments, loadings }: Lump, longest: number): Lump[] {
  const count = Math.min(segments.length, Math.ceil(lengthOf(segments) / longest));
  const stop = (lump: number): number => Math.round((lump * segments.length) / count);
  return Array.from({ length: count }, (_, lump) => ({
    segments: segments.slice(stop(lump), stop(lump + 1)),
    loadings,
  }));
}

export function designLoads(
  loadings: readonly Loading[],
  runs: Runs,
  ported: ReadonlySet<Segment>,
  { wavelength, perMetre }: { wavelength: number; perMetre: number },
  notes: string[],
): NonNullable<DesignInput['loads']> {
  const stretches = stretchesOf(loadings, runs, ported);
  const sitesFor = (lumps: readonly Lump[]): number =>
    lumps.reduce((sum, lump) => sum + lump.loadings.length, ported.size);
  let lumps = stretches.flatMap((stretch) => cut(stretch, 0));
  const needed = sitesFor(lumps);
  for (let step = 24; step >= 0 && sitesFor(lumps) > MAX_SITES; step--)
    lumps = stretches.flatMap((stretch) => cut(stretch, LONGEST_LUMP * wavelength * 0.8 ** step));
  if (needed > MAX_SITES) {
    const { card } = bestOf(loadings, ({ segments }) => segments.length);
    const excess = `the deck has ${needed} ports and loads, and a design at most ${MAX_SITES}`;
    if (sitesFor(lumps) > MAX_SITES) throw card.fault(excess);
    notes.push(card.says(`${excess}, so the loads of neighbouring segments are taken together.`));
  }
  return lumps
    .flatMap(({ segments, loadings: own }) => own.map((loading) => ({ segments, loading })))
    .sort((a, b) => a.loading.card.line - b.loading.card.line)
    .map(({ segments, loading }, index) => {
      const [first, last] = [segments[0], segments[segments.length - 1]];
      const length = times(runs.lengthOver(first, last), 1 / segments.length);
      return {
        id: `L${index + 1}`,
        name: `Load (${shortName(first)}${first === last ? '' : ` to ${last.number}`})`,
        at: runs.placeOver(first, last, perMetre),
        circuit: loading.circuitOf(first, length, segments.length),
      };
    });
}
