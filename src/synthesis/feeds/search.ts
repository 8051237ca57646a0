/** Finds the best few sites for a merit that depends on all of them together. */
import { distance, reflect } from '../../math/vec3.ts';
import type { SymmetrySummary } from '../../solver/results.ts';
import type { FeedSite } from '../sites/site.ts';

export interface Candidates {
  readonly sites: readonly FeedSite[];
  readonly mirrors: SymmetrySummary['planes'];
}

export interface Choice {
  /** Indices, rising. */
  readonly sites: readonly number[];
  readonly merit: number;
  /** The merit, with what counts in favour of the sites themselves. */
  readonly rank: number;
}

/** How many choices of one size are grown into the next, and how many pairs are tried with each other. */
const [BEAM, PAIRS] = [4, 40];
/** Merits that round alike are ties, as between mirror images, and the earlier sites win. */
const TIE = 1e-5;
/** An existing port is worth this much merit, since it needs no new metal. */
const REUSE_BONUS = 1.006;
/** And so is each mirror that the feeds keep, since that shuts out whole classes of modes, at every frequency. */
const MIRROR_BONUS = 1.005;

/** For each mirror, the index of each site's image, or −1. */
function imagesOf({ sites, mirrors }: Candidates): number[][] {
  const tolerance = 1e-3 * Math.max(...sites.map(({ at }) => distance(at, sites[0].at)));
  return mirrors.map(({ point, normal }) =>
    sites.map(({ at }) =>
      sites.findIndex((other) => distance(other.at, reflect(at, point, normal)) <= tolerance),
    ),
  );
}

/** The best choice of each size from 1 to `most`, as far as there is room. */
export function searchSites(
  candidates: Candidates,
  usable: readonly number[],
  most: number,
  meritOf: (sites: readonly number[]) => number,
): Choice[] {
  const [{ sites }, images] = [candidates, imagesOf(candidates)];
  const isApart = (i: number, j: number): boolean =>
    i !== j &&
    distance(sites[i].room.centre, sites[j].room.centre) >= sites[i].room.radius + sites[j].room.radius;
  const choiceOf = (chosen: readonly number[]): Choice => {
    const reused = chosen.filter((site) => sites[site].form === 'port').length;
    const kept = images.filter((image) => chosen.every((site) => chosen.includes(image[site]))).length;
    const merit = meritOf(chosen);
    return { sites: chosen, merit, rank: merit * REUSE_BONUS ** reused * MIRROR_BONUS ** kept };
  };
  const known = new Map<string, Choice>();
  const rate = (chosen: readonly number[]): Choice[] => {
    if (!chosen.every((site, i) => chosen.slice(0, i).every((other) => isApart(site, other)))) return [];
    const rising = chosen.toSorted((p, q) => p - q);
    const key = rising.join();
    const choice = known.get(key) ?? choiceOf(rising);
    known.set(key, choice);
    return [choice];
  };
  const levelOf = ({ rank }: Choice): number => Math.round(Math.log(rank + 1e-300) / TIE);
  const ranked = (choices: readonly Choice[]): Choice[] =>
    [...new Set(choices)].toSorted(
      (p, q) => levelOf(q) - levelOf(p) || (p.sites.map((site, i) => site - q.sites[i]).find(Boolean) ?? 0),
    );
  const grown = (chosen: readonly number[]): Choice[] => usable.flatMap((site) => rate([...chosen, site]));
  const polished = (start: Choice): Choice => {
    const [best] = ranked([
      start,
      ...start.sites.flatMap((left) => grown(start.sites.filter((site) => site !== left))),
    ]);
    return best === start ? start : polished(best);
  };

  const levels: Choice[][] = [ranked(grown([]))];
  if (most > 1) levels.push(ranked(levels[0].flatMap((single) => grown(single.sites))));
  for (let count = 3; count <= most; count++) {
    const seeds = levels[count - 2].slice(0, BEAM).flatMap((choice) => grown(choice.sites));
    // Two feeds that help only together, as a mirrored pair does, would never be added one at a time.
    const pairs = levels[1].slice(0, PAIRS);
    for (const base of levels[count - 3].slice(0, PAIRS))
      for (const pair of pairs) seeds.push(...rate([...base.sites, ...pair.sites]));
    const order = ranked(seeds);
    levels.push(ranked([...order.slice(0, BEAM).map(polished), ...order]));
  }
  return levels.flatMap((choices) => choices.slice(0, 1));
}
