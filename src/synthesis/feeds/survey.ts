/** The sites of a body and what each excites across a band: the common start of the feed map and of MIMO. */
import { InputError } from '../../design/errors.ts';
import { isOnPanel } from '../../geometry/shapes/panel.ts';
import { spread, type Span } from '../../math/span.ts';
import { modePatterns, type Pattern } from '../patterns.ts';
import { existingSites, newSites, noRoom, panelsOf, toleranceOf } from '../sites/find-sites.ts';
import { excitationsAt, modalCurrents, type ModalCurrents } from '../sites/modal-currents.ts';
import type { Coupling } from '../sites/site.ts';
import { checkSpan, type Solved } from '../solved.ts';
import { placeFeeds, refusalOf } from './place.ts';
import { reachOf, type Reach } from './purity.ts';
import type { Candidates, Choice } from './search.ts';

/** New feeds of one kind, with any existing port of that kind; or the existing ports alone. */
export type FeedKind = Coupling | 'existing';

export interface Survey extends Candidates {
  readonly band: readonly ModalCurrents[];
  /** For each site, frequency and mode. */
  readonly excitations: readonly (readonly (readonly number[])[])[];
  readonly reaches: readonly Reach[];
}

/** The patterns of some modes, kept so that a solve of the changed body can be measured against them. */
export interface ModalPatterns {
  readonly frequenciesHz: readonly number[];
  readonly gridOrder: number;
  /** For each frequency, by mode id. */
  readonly patterns: readonly ReadonlyMap<number, Pattern>[];
}

/** Odd, so that the middle of the band is one of them. */
const FREQUENCY_COUNT = 9;
const MOST_RETRIES = 6;

/** A gap in a conductor is inductive. So is a bridge over a slot, unless it is a capacitor at the foot of the band. */
function couplingOfPort({ design, analysis }: Solved, index: number): Coupling {
  const at = design.circuitry?.ports[index].at;
  const isOverSlot =
    at?.kind === 'bridge' &&
    panelsOf(design).some((panel) =>
      [at.from, at.to].every((end) => isOnPanel(panel, end, toleranceOf(design))),
    );
  const susceptance = analysis.result.driven?.admittance[0][index][index].im ?? 0;
  const isStub = at?.kind === 'wire' && /^stub\d+$/.test(at.part);
  return isStub || (isOverSlot && susceptance > 0) ? 'capacitive' : 'inductive';
}

export function surveySites(solved: Solved, kind: FeedKind, span: Span, modeIds: readonly number[]): Survey {
  const { analysis } = solved;
  checkSpan(analysis, span);
  const band = spread(span, FREQUENCY_COUNT).map((hz) => modalCurrents(analysis, hz));
  const absent = modeIds.find((id) => !band.some(({ modes }) => modes.some((mode) => mode.id === id)));
  if (absent !== undefined)
    throw new InputError('A chosen mode radiates too little to be found in this band. Choose a higher one.');
  const ports = existingSites(solved, 'port').filter(
    (_, index) => kind === 'existing' || couplingOfPort(solved, index) === kind,
  );
  const sites = kind === 'existing' ? ports : [...ports, ...newSites(solved, kind, span.toHz)];
  const excitations = sites.map((site) => excitationsAt(analysis, site, band));
  return {
    band,
    sites,
    mirrors: analysis.result.symmetry.planes,
    excitations,
    reaches: excitations.map((each) => reachOf(each, band)),
  };
}

export function withoutSites({ design }: Solved, kind: FeedKind): InputError {
  return kind === 'existing'
    ? new InputError('The design has no ports yet. Choose inductive or capacitive feeds to add some.')
    : noRoom(design, `${kind} feed`, kind);
}

/**
 * Searches, and builds what it finds. The mesher has the last word on where a feed fits, so a site that it
 * refuses is struck off and the search run again.
 */
export function buildChoices<T>(
  solved: Solved,
  { sites }: Survey,
  search: (usable: readonly number[]) => Choice[],
  build: (choice: Choice) => T,
): { built: T[]; refusal: InputError | null } {
  let usable = [...sites.keys()];
  for (let retry = 0; ; retry++) {
    const built: T[] = [];
    const refused = search(usable).flatMap((choice) => {
      const refusal = refusalOf(() => built.push(build(choice)));
      return refusal ? [{ choice, refusal }] : [];
    });
    if (refused.length === 0 || retry === MOST_RETRIES)
      return { built, refusal: refused.at(0)?.refusal ?? null };
    const struck = refused.flatMap(({ choice }) => {
      const fresh = choice.sites.filter((site) => sites[site].form !== 'port');
      const alone = fresh.filter((site) =>
        refusalOf(() => placeFeeds(solved, [sites[site]], [{ amplitude: 1, phaseDeg: 0 }])),
      );
      return alone.length > 0 ? alone : fresh.slice(-1);
    });
    usable = usable.filter((site) => !struck.includes(site));
    if (usable.length === 0) return { built, refusal: refused[0].refusal };
  }
}

export function modalPatternsOf(
  { analysis }: Solved,
  band: readonly ModalCurrents[],
  modeIds: readonly number[],
): ModalPatterns {
  const gridOrder = band[band.length - 1].snapshot.order;
  return {
    frequenciesHz: band.map(({ frequencyHz }) => frequencyHz),
    gridOrder,
    patterns: band.map(({ snapshot }) =>
      modePatterns(
        analysis.model,
        { ...snapshot, modes: snapshot.modes.filter(({ id }) => modeIds.includes(id)) },
        gridOrder,
      ),
    ),
  };
}
