/** Where to feed a body so that it radiates in the wanted modes. */
import { InputError } from '../../design/errors.ts';
import type { Drive } from '../../editing/ports/drives.ts';
import { mean } from '../../math/scalars.ts';
import type { Span } from '../../math/span.ts';
import { markOf, type SiteMark } from '../sites/site.ts';
import type { Solved } from '../solved.ts';
import { couplingMap } from './coupling-map.ts';
import { drivesOf, voltsOf } from './drives.ts';
import { placeFeeds, type Placement } from './place.ts';
import { Purity, type Aim, type Shares } from './purity.ts';
import { searchSites } from './search.ts';
import {
  buildChoices,
  modalPatternsOf,
  surveySites,
  withoutSites,
  type FeedKind,
  type ModalPatterns,
} from './survey.ts';

export interface FeedRequest extends Aim {
  readonly span: Span;
  readonly feedKind: FeedKind;
}

/** Over the band: the mean and the least share of the power in the wanted modes, and the mean in the unwanted. */
export interface PurityFigures {
  readonly purity: number;
  readonly worstPurity: number;
  readonly unwantedShare: number;
}

export interface FeedProposal extends PurityFigures {
  readonly feeds: readonly (SiteMark & Drive)[];
  readonly placement: Placement;
}

export interface FeedMap {
  /** From 0 to 1, at each vertex of the mesh. */
  readonly coupling: Float32Array;
  /** By rising number of feeds. */
  readonly proposals: readonly FeedProposal[];
  /** The number of feeds past which more gain little. */
  readonly recommendedCount: number;
  /** Why there are no proposals. */
  readonly refusal: string | null;
  readonly modalPatterns: ModalPatterns;
}

const MOST_FEEDS = 4;
/** Each further feed must raise the merit by this share to be recommended. */
const WORTHWHILE = 0.005;

export function figuresOf({ wanted, unwanted }: Shares): PurityFigures {
  return { purity: mean(wanted), worstPurity: Math.min(...wanted), unwantedShare: mean(unwanted) };
}

export function mapFeeds(solved: Solved, request: FeedRequest): FeedMap {
  const { wanted, span, feedKind } = request;
  if (wanted.length === 0) throw new InputError('Tick at least one mode as wanted.');
  const aim = { wanted, unwanted: request.unwanted.filter((id) => !wanted.includes(id)) };
  const survey = surveySites(solved, feedKind, span, wanted);
  const { band, sites, reaches } = survey;
  const purity = new Purity(reaches, band, aim);
  const { built, refusal } = buildChoices(
    solved,
    survey,
    (usable) => searchSites(survey, usable, MOST_FEEDS, (chosen) => purity.bestVolts(chosen).merit),
    ({ sites: chosen, merit }) => {
      const drives = drivesOf(purity.bestVolts(chosen).volts);
      const proposal = {
        ...figuresOf(purity.shares(chosen, voltsOf(drives))),
        feeds: chosen.map((site, i) => ({ ...markOf(sites[site]), ...drives[i] })),
        placement: placeFeeds(
          solved,
          chosen.map((site) => sites[site]),
          drives,
        ),
      };
      return { proposal, worth: merit / (1 + WORTHWHILE) ** chosen.length };
    },
  );
  const [recommended] = built.toSorted((p, q) => q.worth - p.worth);
  return {
    coupling: couplingMap(solved, band, aim, feedKind === 'capacitive' ? feedKind : 'inductive'),
    proposals: built.map(({ proposal }) => proposal),
    recommendedCount: built.length > 0 ? recommended.proposal.feeds.length : 0,
    refusal: built.length > 0 ? null : (refusal ?? withoutSites(solved, feedKind)).message,
    modalPatterns: modalPatternsOf(solved, band, [...aim.wanted, ...aim.unwanted]),
  };
}
