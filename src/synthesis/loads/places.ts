/** Where loads could take hold of a mode. */
import { InputError } from '../../design/errors.ts';
import { distance } from '../../geometry/shapes/vec3.ts';
import { couplingMap } from '../feeds/coupling-map.ts';
import { existingSites, newSites, noRoom } from '../sites/find-sites.ts';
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
  /** The size of the mode's current at each corner of each triangle, from 0 to 1. */
  readonly currentMap: Float32Array;
}

const MOST_PEAKS = 4;
const PEAK_SHARE = 0.98;

export function loadPlaces(solved: Solved, { modeId, frequencyHz }: LoadAim): LoadPlaces {
  const { analysis, design } = solved;
  checkSpan(analysis, { fromHz: frequencyHz, toHz: frequencyHz });
  const all = modalCurrents(analysis, frequencyHz);
  const currents = { ...all, modes: all.modes.filter(({ id }) => id === modeId) };
  if (currents.modes.length === 0)
    throw new InputError('This mode radiates too little to be found at that frequency. Choose a higher one.');
  // Sized for the middle of the design's band, so that a chosen place stays put when the aim changes.
  const { fromHz, toHz } = solvedSpan(analysis);
  const sites = [...existingSites(solved, 'load'), ...newSites(solved, 'inductive', (fromHz + toHz) / 2)];
  if (sites.length === 0) throw noRoom(design, 'load', 'inductive');
  const values = sites.map((site) => excitationsAt(analysis, site, [currents])[0][0]);
  const greatest = Math.max(Number.MIN_VALUE, ...values.map(Math.abs));
  const places = sites.map((site, i) => ({
    site,
    current: values[i],
    share: Math.abs(values[i]) / greatest,
  }));

  const peaks: FeedSite[] = [];
  const crests = places.filter(({ share }) => share >= PEAK_SHARE);
  for (const { site } of crests.toSorted((p, q) => Math.round(1e4 * q.share) - Math.round(1e4 * p.share))) {
    const isApart = ({ room }: FeedSite): boolean =>
      distance(room.centre, site.room.centre) > 1.2 * (room.radius + site.room.radius);
    if (peaks.length < MOST_PEAKS && peaks.every(isApart)) peaks.push(site);
  }
  return {
    places,
    peakKeys: peaks.map(({ key }) => key),
    currents: all,
    currentMap: couplingMap(analysis.mesh, [currents], { wanted: [modeId], unwanted: [] }, 'inductive'),
  };
}
