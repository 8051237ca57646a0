import type { ReactElement } from 'react';
import { counted, hertz, percent, significant } from '../../../math/format.ts';
import type { LoadPlan, LoadSolution } from '../../../synthesis/loads/synthesise.ts';
import { formatEigenvalue } from '../../modes/mode-format.ts';
import { moveCursor } from '../../run/cursor-store.ts';
import { apply, useToolState, type Advice, type Applied } from '../advice-store.ts';
import { nameOfTrack, useAims, type Aims } from '../aims.ts';
import { BodyMap } from '../BodyMap.tsx';
import { Action, Cards, Confirmation, Problem, Proposals, reactorText } from '../results.tsx';
import { choose } from '../tool-store.ts';
import { togglePlace } from './LoadPanel.tsx';

const VALUES: Readonly<Record<LoadSolution['values'], string>> = {
  equal: 'Equal loads',
  own: 'Unequal loads',
};

const ohmsText = (ohms: number): string => `${ohms < 0 ? '−' : '+'}j${significant(Math.abs(ohms), 3)} Ω`;

function Loaded({
  applied: { advice, choices, confirmation },
  aims,
}: {
  applied: Applied<'loads'>;
  aims: Aims;
}): ReactElement | null {
  const solution = advice.answer?.solutions[choices.solution];
  if (!solution) return null;
  const { frequencyHz, modeId } = advice.request;
  const found = confirmation?.answer ?? undefined;
  return (
    <Confirmation
      tool="loads"
      title={`Set ${solution.loads.map(({ name }) => name).join(', ')}`}
      outcome={confirmation}
      rows={[
        [
          'Resonance',
          hertz(frequencyHz),
          found && (found.resonance ? hertz(found.resonance.frequencyHz) : 'none listed'),
        ],
        [`Eigenvalue λ at ${hertz(frequencyHz)}`, '0', found && formatEigenvalue(found.eigenvalue)],
        [
          'Likeness to the earlier pattern',
          percent(solution.likeness),
          found && percent(found.heir.likeness),
        ],
      ]}
    >
      {found && (
        <p className="muted tool-note">
          {found.heir.id !== modeId &&
            `The mode is now listed as ${nameOfTrack(aims.modes, found.heir.id, frequencyHz)}. `}
          {found.resonance && `Its Q is now ${significant(found.resonance.q, 3)}.`}
        </p>
      )}
    </Confirmation>
  );
}

interface OfferProps {
  advice: Advice<'loads'>;
  plan: LoadPlan;
  solution: LoadSolution;
  aims: Aims;
  isCurrent: boolean;
}

function Offer({ advice, plan, solution, aims, isCurrent }: OfferProps): ReactElement {
  const index = plan.solutions.indexOf(solution);
  const label = `Apply ${counted(solution.loads.length, 'load')}`;
  const onClick = (): void => {
    const check = { aim: advice.request, modalPatterns: plan.modalPatterns };
    moveCursor(advice.request.frequencyHz);
    apply('loads', label, solution.document, {
      advice,
      check,
      settled: { ...aims.loads, placeKeys: null, solution: index },
    });
  };
  return (
    <>
      {plan.solutions.length > 1 && (
        <Cards
          label="Values of the loads"
          value={index}
          onChange={(chosen) => choose('loads', { solution: chosen })}
          cards={plan.solutions.map(({ values, likeness }, value) => ({
            value,
            title: VALUES[values],
            figure: `${percent(likeness)} of the pattern kept`,
          }))}
        />
      )}
      <ul className="tool-sites" aria-label="Proposed loads">
        {solution.loads.map(({ key, name, description, ohms, reactor }) => (
          <li key={key}>
            <strong>{name}</strong>{' '}
            <span className="truncated" title={description}>
              {description}
            </span>{' '}
            <span className="trailing muted">{ohmsText(ohms)}</span> <strong>{reactorText(reactor)}</strong>
          </li>
        ))}
      </ul>
      <p className="muted tool-note">
        {plan.solutions.length === 1 &&
          `The resonant current keeps ${percent(solution.likeness)} of the mode’s pattern. `}
        {plan.notes.join(' ')}
      </p>
      <Action label={label} isCurrent={isCurrent} onClick={onClick} />
    </>
  );
}

export function LoadView(): ReactElement {
  const aims = useAims();
  const state = useToolState('loads');
  const { advice, applied, isCurrent } = state;
  const plan = applied && advice?.document !== applied.document ? null : advice?.answer;
  const solution = applied
    ? undefined
    : (plan?.solutions[aims?.loads.solution ?? 0] ?? plan?.solutions.at(0));
  const keys = applied ? [] : (aims?.loads.placeKeys ?? plan?.chosenKeys ?? []);
  const markers = (plan?.places ?? [])
    .filter(({ key }) => keys.includes(key))
    .map((place) => {
      const load = solution?.loads.find(({ key }) => key === place.key);
      return {
        ...place,
        name: load?.name ?? '',
        note: load && isCurrent ? reactorText(load.reactor) : '',
        isSource: false,
      };
    });
  const name = aims?.modes.find(({ id }) => id === aims.loads.modeId)?.name;
  return (
    <>
      <BodyMap
        title={aims ? `Moving ${name} to ${hertz(aims.loads.frequencyHz)}` : 'Load synthesis'}
        subtitle="A load has most effect where the current is strong."
        solution={plan ? advice?.solution : undefined}
        map={plan ? { levels: plan.currentMap, title: 'Current of the mode (relative)' } : undefined}
        markers={markers}
        picking={
          plan && !applied ? { places: plan.places, onPick: ({ key }) => togglePlace(key) } : undefined
        }
      />
      {applied && aims ? (
        <Loaded applied={applied} aims={aims} />
      ) : (
        <Proposals state={state}>
          {advice && plan && solution && aims ? (
            <Offer advice={advice} plan={plan} solution={solution} aims={aims} isCurrent={isCurrent} />
          ) : (
            <Problem>{plan?.refusal}</Problem>
          )}
        </Proposals>
      )}
    </>
  );
}
