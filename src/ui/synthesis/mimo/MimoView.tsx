import type { ReactElement } from 'react';
import { formatFrequency } from '../../../design/units.ts';
import { withDrives } from '../../../editing/ports/drives.ts';
import { fixed, percent } from '../../../math/format.ts';
import { middleOf } from '../../../math/span.ts';
import type { MimoFigures, MimoPlan } from '../../../synthesis/mimo.ts';
import { Segmented } from '../../controls/Segmented.tsx';
import { Row, Table } from '../../controls/Table.tsx';
import { Subscripted } from '../../modes/Subscripted.tsx';
import { moveCursor } from '../../run/cursor-store.ts';
import { amend, apply, useToolState, type Advice, type Applied } from '../advice-store.ts';
import { nameOfTrack, proposalOf, useAims, type Aims } from '../aims.ts';
import { BodyMap } from '../BodyMap.tsx';
import { Action, Cards, Confirmation, Proposals, type Comparison } from '../results.tsx';
import { choose } from '../tool-store.ts';

/** Beyond this, isolation is that of an ideal symmetry. */
const CEILING_DB = 60;
const POOR_ISOLATION_DB = 10;

const isolationText = (db: number): string => (db > CEILING_DB ? `> ${CEILING_DB} dB` : `${fixed(db, 1)} dB`);
const correlationText = (value: number): string => (value < 0.001 ? '< 0.001' : fixed(value, 3));

function namesOf({ request }: Advice<'mimo'>, { modes }: Aims): string[] {
  return request.modeIds.map((track) => nameOfTrack(modes, track, middleOf(request.span)));
}

function comparisons(
  names: readonly string[],
  predicted: MimoFigures,
  solved: MimoFigures | undefined,
): Comparison[] {
  return [
    ...predicted.pairs.flatMap(({ sets, isolationDb, correlation }, i): Comparison[] => {
      const pair = sets.map((set) => names[set]).join('–');
      return [
        [
          `Isolation, ${pair}`,
          isolationText(isolationDb),
          solved && isolationText(solved.pairs[i].isolationDb),
        ],
        [
          `Envelope correlation, ${pair}`,
          correlationText(correlation),
          solved && correlationText(solved.pairs[i].correlation),
        ],
      ];
    }),
    ...predicted.purities.map((purity, i): Comparison => [
      `Purity of the ${names[i]} set`,
      percent(purity),
      solved && percent(solved.purities[i]),
    ]),
  ];
}

function Placed({ applied, aims }: { applied: Applied<'mimo'>; aims: Aims }): ReactElement | null {
  const { advice, choices, confirmation, check, document } = applied;
  if (!advice.answer) return null;
  const proposal = proposalOf(advice.answer, choices.count) ?? advice.answer.proposals[0];
  const names = namesOf(advice, aims);
  const driving = (set: number): typeof document => withDrives(document, check.ports, check.sets[set].drives);
  const driven = check.sets.findIndex(
    (_, set) => JSON.stringify(driving(set).ports) === JSON.stringify(document.ports),
  );
  return (
    <Confirmation
      tool="mimo"
      title={`Placed ${proposal.placement.ports.map(({ name }) => name).join(', ')}`}
      outcome={confirmation}
      rows={comparisons(names, proposal, confirmation?.answer ?? undefined)}
      next={
        <Segmented
          label="Set that is driven"
          options={Object.fromEntries(names.map((name, set) => [String(set), `Drive ${name}`]))}
          value={String(driven)}
          onChange={(set) => amend('mimo', `Drive the ${names[Number(set)]} set`, driving(Number(set)))}
        />
      }
    />
  );
}

interface OfferProps {
  advice: Advice<'mimo'>;
  plan: MimoPlan;
  aims: Aims;
  isCurrent: boolean;
}

function Offer({ advice, plan, aims, isCurrent }: OfferProps): ReactElement {
  const proposal = proposalOf(plan, aims.mimo.count) ?? plan.proposals[0];
  const { feeds, sets, placement, pairs, purities } = proposal;
  const names = namesOf(advice, aims);
  const label = `Place ${sets.length} sets on ${feeds.length} ports`;
  const check = { ports: placement.ports.map(({ index }) => index), sets, modalPatterns: plan.modalPatterns };
  const place = (): void => {
    apply('mimo', label, placement.document, {
      advice,
      check,
      settled: { ...aims.mimo, count: feeds.length },
    });
    moveCursor(middleOf(advice.request.span));
  };
  const worst = (figures: MimoFigures): number =>
    Math.min(...figures.pairs.map(({ isolationDb }) => isolationDb));
  return (
    <>
      <Cards
        label="Number of ports"
        value={feeds.length}
        onChange={(count) => choose('mimo', { count })}
        cards={plan.proposals.map((each) => ({
          value: each.feeds.length,
          title: `${each.feeds.length} ports`,
          figure: `${isolationText(worst(each))} isolation`,
          isRecommended: plan.proposals.length > 1 && each.feeds.length === plan.recommendedCount,
        }))}
      />
      <Table
        className="tool-table"
        aria-label="Volts on each port"
        columns={[
          'Set',
          ...placement.ports.map(({ name }, port) => ({
            heading: name,
            title: feeds[port].description,
            className: 'number',
          })),
          'Purity',
        ]}
      >
        {sets.map(({ modeId, drives }, set) => (
          <Row
            key={modeId}
            heading={<Subscripted text={names[set]} />}
            numbers={[
              ...drives.map(({ amplitude, phaseDeg }) =>
                amplitude === 0 ? 'off' : `${fixed(phaseDeg === 0 ? amplitude : -amplitude, 2)} V`,
              ),
              percent(purities[set]),
            ]}
          />
        ))}
      </Table>
      <p className="muted tool-note">
        Envelope correlation {correlationText(Math.max(...pairs.map(({ correlation }) => correlation)))}, at
        worst. A minus sign is a phase of 180°.
      </p>
      {plan.proposals.every((each) => worst(each) < POOR_ISOLATION_DB) && (
        <p className="caution tool-note">
          These modes are hard to keep apart here. Try fewer of them, or the other kind of feed.
        </p>
      )}
      <Action label={label} sideEffects={placement.sideEffects} isCurrent={isCurrent} onClick={place} />
    </>
  );
}

export function MimoView(): ReactElement {
  const aims = useAims();
  const state = useToolState('mimo');
  const { advice, applied, isCurrent } = state;
  const plan = applied ? null : advice?.answer;
  const proposal = plan && aims ? (proposalOf(plan, aims.mimo.count) ?? plan.proposals[0]) : undefined;
  const span = aims?.mimo.span;
  const names = aims?.modes.filter(({ id }) => aims.mimo.modeIds.includes(id)).map(({ name }) => name) ?? [];
  return (
    <>
      <BodyMap
        title={names.length > 1 ? `Ports for ${names.join(', ')}` : 'MIMO'}
        subtitle={
          span
            ? `${formatFrequency(span.fromHz)} to ${formatFrequency(span.toHz)}, with every set matched`
            : ''
        }
        solution={plan ? advice?.solution : undefined}
        markers={
          proposal?.feeds.map((feed, port) => ({
            ...feed,
            name: proposal.placement.ports[port].name,
            note: '',
            isSource: true,
          })) ?? []
        }
      />
      {applied && aims ? (
        <Placed applied={applied} aims={aims} />
      ) : (
        <Proposals state={state}>
          {advice && plan && aims && <Offer advice={advice} plan={plan} aims={aims} isCurrent={isCurrent} />}
        </Proposals>
      )}
    </>
  );
}
