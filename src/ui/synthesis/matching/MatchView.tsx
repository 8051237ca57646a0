import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { fixed, hertz } from '../../../math/format.ts';
import { middleOf } from '../../../math/span.ts';
import type { MatchOption, MatchPlan } from '../../../synthesis/matching/match.ts';
import { Notice } from '../../controls/Notice.tsx';
import { choosePlot } from '../../plots/plot-store.ts';
import { moveCursor } from '../../run/cursor-store.ts';
import { useDesign } from '../../session/design-store.ts';
import { apply, useToolState, type Advice } from '../advice-store.ts';
import { useAims, type Aims } from '../aims.ts';
import { Action, Confirmation, Problem, Proposals } from '../results.tsx';
import { choose, showTool } from '../tool-store.ts';
import { MatchChart } from './MatchChart.tsx';
import { Schematic } from './Schematic.tsx';

/** Below this, a match says more of the rounding of its values than of the antenna. */
const FLOOR_DB = -40;

const matchText = (db: number): string =>
  db < FLOOR_DB ? `< ${fixed(FLOOR_DB, 0)} dB` : `${fixed(db, 1)} dB`;

interface OfferProps {
  advice: Advice<'matching'>;
  plan: MatchPlan;
  option: MatchOption;
  aims: Aims;
  isCurrent: boolean;
}

function Offer({ advice, plan, option, aims, isCurrent }: OfferProps): ReactElement {
  const index = plan.options.indexOf(option);
  const sideEffects = [plan.target.sideEffect ?? []].flat();
  const onClick = (): void => {
    moveCursor(aims.matching.frequencyHz);
    choosePlot('returnLoss');
    apply('matching', `Match ${plan.target.title}`, option.document, {
      advice,
      check: advice.request.span,
      settled: { ...aims.matching, option: index },
    });
  };
  return (
    <>
      <RadioGroup.Root
        className="tool-cards match-options"
        aria-label="Sections, by their worst match in the band"
        value={String(index)}
        onValueChange={(key) => choose('matching', { option: Number(key) })}
      >
        {plan.options.map(({ title, worstDb }, value) => (
          <RadioGroup.Item key={value} value={String(value)}>
            <span className="truncated">{title}</span>{' '}
            <strong className={worstDb <= -10 ? 'good' : undefined}>{matchText(worstDb)}</strong>
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      <p className="muted tool-note">
        Ranked by the worst match in the band. Without a section it is {matchText(plan.unmatched.worstDb)}.
      </p>
      <Action label="Place the section" sideEffects={sideEffects} isCurrent={isCurrent} onClick={onClick} />
    </>
  );
}

export function MatchView(): ReactElement {
  const aims = useAims();
  const state = useToolState('matching');
  const hasPorts = useDesign(({ document }) => document.ports.length > 0);
  const { applied, isCurrent } = state;
  const advice = applied?.advice ?? state.advice;
  const plan = advice?.answer;
  const option = plan?.options[aims?.matching.option ?? 0] ?? plan?.options.at(0);
  if (!hasPorts) {
    return (
      <div className="panel-body">
        <Notice title="No port to match">
          <button type="button" className="link" onClick={() => showTool('feeds')}>
            Place one with the feed map.
          </button>
        </Notice>
      </div>
    );
  }
  const solved = applied?.confirmation?.answer ?? undefined;
  return (
    <>
      <div className="panel-body match-picture" data-stale={!applied && !isCurrent}>
        <h2 className="truncated">
          {plan ? `Matching ${plan.target.title} at ${hertz(middleOf(advice.request.span))}` : 'Matching'}
        </h2>
        {plan && option && (
          <Schematic
            section={option.section}
            frequencyHz={middleOf(advice.request.span)}
            antenna={plan.target.title}
          />
        )}
        {plan && <MatchChart plan={plan} matched={option} span={advice.request.span} />}
      </div>
      {applied && option ? (
        <Confirmation
          tool="matching"
          title="Placed in the feed network"
          outcome={applied.confirmation}
          rows={[
            [
              `Match at ${hertz(middleOf(applied.check))}`,
              matchText(option.centreDb),
              solved && matchText(solved.centreDb),
            ],
            ['Worst match in the band', matchText(option.worstDb), solved && matchText(solved.worstDb)],
          ]}
        />
      ) : (
        <Proposals state={state}>
          {plan && option && aims ? (
            <Offer advice={advice} plan={plan} option={option} aims={aims} isCurrent={isCurrent} />
          ) : (
            <Problem>{plan?.refusal}</Problem>
          )}
        </Proposals>
      )}
    </>
  );
}
