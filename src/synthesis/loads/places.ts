/** Where loads could take hold of a mode. */
import { InputError } from '../../design/errors.ts';
import { rounded } from '../../math/format.ts';
import { bestOf, sum } from '../../math/scalars.ts';
import { distance } from '../../math/vec3.ts';
import { couplingMap } from '../feeds/coupling-map.ts';
import { existingSites, newSites, noRoom, sizeOf } from '../sites/find-sites.ts';
import { excitationsAt, modalCurrents, type ModalCurrents } from '../sites/modal-currents.ts';
import type { FeedSite } from '../sites/site.ts';
import { checkSpan, solvedSpan, type Solved } from '../solved.ts';

export interface LoadAim {
  readonly modeId: number;
  readonly frequencyHz: number;
}

export interface LoadPlaces {
  /** The existing loads first. `share` is the size of the mode's current over its greatest. */
  readonly places: readonly { readonly site: FeedSite; readonly current: number; readonly share: number }[];
  /** One place at each of the highest crests of the current. */
  readonly peakKeys: readonly string[];
  readonly currents: ModalCurrents;
  /** The size of the mode's current at each vertex, from 0 to 1. */
  readonly currentMap: Float32Array;
}

const MOST_PEAKS = 4;
/** A crest is the run of places above the first share, and counts if it rises to the second. */
const [CREST_SHARE, PEAK_SHARE] = [0.85, 0.95];
/** Places nearer than this share of the body's size are neighbours. */
const LINK = 1 / 12;

/** The middle of each crest, which the mesh disturbs less than it does the very top. */
function crestsOf(places: LoadPlaces['places'], link: number): FeedSite[] {
  const open = new Set(places.filter(({ share }) => share >= CREST_SHARE));
  const middles: FeedSite[] = [];
  for (const seed of places.toSorted((p, q) => Math.round(1e4 * q.share) - Math.round(1e4 * p.share))) {
    if (seed.share < PEAK_SHARE || !open.delete(seed)) continue;
    const crest = [seed];
    for (const { site } of crest)
      for (const other of open)
        if (distance(other.site.at, site.at) < link && open.delete(other)) crest.push(other);
    const spreadAbout = ({ site }: (typeof crest)[number]): number =>
      sum(crest.map((other) => (other.share - CREST_SHARE) * distance(other.site.at, site.at) ** 2));
    middles.push(bestOf(crest, (place) => -rounded(spreadAbout(place), 6)).site);
  }
  return middles.slice(0, MOST_PEAKS);
}

export function loadPlaces(solved: Solved, { modeId, frequencyHz }: LoadAim): LoadPlaces {
  const { analysis, design } = solved;
  checkSpan(analysis, { fromHz: frequencyHz, toHz: frequencyHz });
  const all = modalCurrents(analysis, frequencyHz);
  const currents = { ...all, modes: all.modes.filter(({ id }) => id === modeId) };
  if (currents.modes.length === 0)
    throw new InputError('This mode radiates too little to be found at that frequency. Choose a higher one.');
  // Sized for the middle of the design's band, so that a chosen place stays put when the aim changes.
  const { fromHz, toHz } = solvedSpan(analysis);
  const loads = existingSites(solved, 'load');
  const ports = existingSites(solved, 'port')
    .filter((port) => loads.every((load) => distance(load.at, port.at) > 0))
    .map((port) => ({ ...port, description: port.description.replace('Existing', 'In series with') }));
  const sites = [...loads, ...ports, ...newSites(solved, 'inductive', (fromHz + toHz) / 2)];
  if (sites.length === 0) throw noRoom(design, 'load', 'inductive');
  const values = sites.map((site) => excitationsAt(analysis, site, [currents])[0][0]);
  const greatest = Math.max(Number.MIN_VALUE, ...values.map(Math.abs));
  const places = sites.map((site, i) => ({
    site,
    current: values[i],
    share: Math.abs(values[i]) / greatest,
  }));

  return {
    places,
    peakKeys: crestsOf(places, LINK * sizeOf(analysis.mesh)).map(({ key }) => key),
    currents: all,
    currentMap: couplingMap(solved, [currents], { wanted: [modeId], unwanted: [] }, 'inductive'),
  };
}
