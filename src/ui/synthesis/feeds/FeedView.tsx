import type { ReactElement } from 'react';
import { formatFrequency } from '../../../design/units.ts';
import { counted, fixed, percent } from '../../../math/format.ts';
import { middleOf } from '../../../math/span.ts';
import type { FeedMap, FeedProposal, PurityFigures } from '../../../synthesis/feeds/feed-map.ts';
import { Button } from '../../controls/Button.tsx';
import { moveCursor } from '../../run/cursor-store.ts';
import { apply, useToolState, type Advice, type Applied } from '../advice-store.ts';
import { nameOfTrack, proposalOf, useAims, type Aims } from '../aims.ts';
import { BodyMap } from '../BodyMap.tsx';
import { Action, Cards, Confirmation, driveText, Problem, Proposals, type Comparison } from '../results.tsx';
import { choose, openTool } from '../tool-store.ts';

/** A mode whose pattern is less like its old self than this is said to have been mixed. */
const SAME_MODE = 0.9;
const POOR_PURITY = 0.7;
/** A solved purity this far below the predicted one needs explaining. */
const SHORTFALL = 0.05;

function Placed({ applied, aims }: { applied: Applied<'feeds'>; aims: Aims }): ReactElement | null {
  const { advice, choices, confirmation } = applied;
  const proposal = advice.answer && proposalOf(advice.answer, choices.count);
  if (!proposal) return null;
  const achieved = confirmation?.answer;
  const row = (quantity: string, key: keyof PurityFigures): Comparison => [
    quantity,
    percent(proposal[key]),
    achieved ? percent(achieved[key]) : undefined,
  ];
  const middleHz = middleOf(advice.request.span);
  const changes = (achieved?.heirs ?? []).flatMap(({ id, likeness }, index) => {
    const [before, now] = [advice.request.wanted[index], id].map((track) =>
      nameOfTrack(aims.modes, track, middleHz),
    );
    if (likeness < SAME_MODE)
      return [
        `The feeds have mixed ${before} with another mode, so purity is measured against its earlier pattern.`,
      ];
    return id === advice.request.wanted[index] ? [] : [`The wanted mode is now listed as ${now}.`];
  });
  const matchNext = (): void => openTool('matching', { frequencyHz: middleHz });
  return (
    <Confirmation
      tool="feeds"
      title={`Placed ${proposal.placement.ports.map(({ name }) => name).join(', ')}`}
      outcome={confirmation}
      rows={[
        row('Purity, mean over the band', 'purity'),
        row('Purity, at its worst', 'worstPurity'),
        ...(advice.request.unwanted.length > 0 ? [row('Power in the avoided modes', 'unwantedShare')] : []),
      ]}
      next={
        <Button className="primary" onClick={matchNext}>
          Match it next
        </Button>
      }
    >
      {achieved && achieved.purity < proposal.purity - SHORTFALL && (
        <p className="caution tool-note">
          The feeds have disturbed the modes more than foreseen, as can happen to a sharp one. Try the other
          kind of feed, or a smaller coupler.
        </p>
      )}
      {changes.length > 0 && <p className="muted tool-note">{changes.join(' ')}</p>}
    </Confirmation>
  );
}

interface OfferProps {
  advice: Advice<'feeds'>;
  map: FeedMap;
  proposal: FeedProposal;
  aims: Aims;
  isCurrent: boolean;
}

function Offer({ advice, map, proposal, aims, isCurrent }: OfferProps): ReactElement {
  const { feeds, placement } = proposal;
  const check = { aim: advice.request, modalPatterns: map.modalPatterns };
  const label = `${feeds.every(({ form }) => form === 'port') ? 'Set' : 'Place'} ${counted(feeds.length, 'feed')}`;
  const place = (): void => {
    apply('feeds', label, placement.document, {
      advice,
      check,
      settled: { ...aims.feeds, count: feeds.length },
    });
    moveCursor(middleOf(advice.request.span));
  };
  return (
    <>
      <p className="muted tool-note">
        Predicted purity: the share of the radiated power that is in the wanted modes.
        {advice.request.unwanted.length > 0 && ` The avoided modes get ${percent(proposal.unwantedShare)}.`}
      </p>
      <Cards
        label="Number of feeds"
        value={feeds.length}
        onChange={(count) => choose('feeds', { count })}
        cards={map.proposals.map(({ feeds: { length }, purity }) => ({
          value: length,
          title: counted(length, 'feed'),
          figure: percent(purity),
          isRecommended: length === map.recommendedCount,
        }))}
      />
      <ul className="tool-sites" aria-label="Proposed feeds">
        {feeds.map((feed, index) => (
          <li key={feed.key}>
            <strong>{placement.ports[index].name}</strong>{' '}
            <span className="truncated" title={feed.description}>
              {feed.description}
            </span>{' '}
            <span className="trailing">{driveText(feed)}</span>
          </li>
        ))}
      </ul>
      {map.proposals.every(({ purity }) => purity < POOR_PURITY) && (
        <p className="caution tool-note">
          Other modes take much of the power in this band. Try one nearer to the resonance, or the other kind
          of feed.
        </p>
      )}
      <Action label={label} sideEffects={placement.sideEffects} isCurrent={isCurrent} onClick={place} />
    </>
  );
}

export function FeedView(): ReactElement {
  const aims = useAims();
  const state = useToolState('feeds');
  const { advice, applied, isCurrent } = state;
  const map = applied && advice?.document !== applied.document ? null : advice?.answer;
  const proposal = map && aims && !applied ? proposalOf(map, aims.feeds.count) : undefined;
  const { wanted = [], span, feedKind } = aims?.feeds ?? {};
  const names = aims?.modes.filter(({ id }) => wanted.includes(id)).map(({ name }) => name) ?? [];
  const markers = (proposal?.feeds ?? []).map((feed, index) => ({
    ...feed,
    name: proposal?.placement.ports[index].name ?? '',
    note: proposal && proposal.feeds.length > 1 ? `∠ ${fixed(feed.phaseDeg, 0)}°` : '',
    isSource: true,
  }));
  return (
    <>
      <BodyMap
        title={names.length > 0 ? `Where to feed ${names.join(', ')}` : 'Where to feed'}
        subtitle={
          span ? `${formatFrequency(span.fromHz)} to ${formatFrequency(span.toHz)}. Brighter is better.` : ''
        }
        solution={map ? advice?.solution : undefined}
        map={
          map
            ? {
                levels: map.coupling,
                title: `${feedKind === 'capacitive' ? 'Capacitive' : 'Inductive'} coupling (relative)`,
              }
            : undefined
        }
        markers={markers}
      />
      {applied && aims ? (
        <Placed applied={applied} aims={aims} />
      ) : (
        <Proposals state={state}>
          {advice && map && proposal && aims ? (
            <Offer advice={advice} map={map} proposal={proposal} aims={aims} isCurrent={isCurrent} />
          ) : (
            <Problem>{map?.refusal}</Problem>
          )}
        </Proposals>
      )}
    </>
  );
}
