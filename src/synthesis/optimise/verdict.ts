/** What an optimisation achieved, in words that the studio and the command share. */
import { formatFrequency } from '../../design/units.ts';
import { valueText } from '../study/varied-parameters.ts';
import type { Judged, Optimisation } from './optimise.ts';
import { shareOf, type Variable } from './plan.ts';

/** Of the way between the bounds. */
const AT_BOUND = 0.002;

export function boundReached(variable: Variable, value: number): 'lower' | 'upper' | null {
  const share = shareOf(variable, value);
  return share <= AT_BOUND ? 'lower' : share >= 1 - AT_BOUND ? 'upper' : null;
}

export function confirmed({ finer }: Optimisation): Judged | null {
  return finer && 'standings' in finer ? finer : null;
}

const missedBy = (judged: Judged | null): number =>
  judged?.standings.filter(({ isMet }) => isMet === false).length ?? 0;

export interface Verdict {
  /** Whether every goal that has a target is met, on the finer mesh too if that was solved. */
  readonly isMet: boolean;
  readonly headline: string;
  readonly notes: readonly string[];
}

function headlineOf(state: Optimisation): string {
  const { best, start } = state;
  if (!best) return 'No design within the bounds was solved.';
  const { length } = best.standings;
  const [missed, missedOnFiner] = [missedBy(best), missedBy(confirmed(state))];
  if (missed > 0)
    return length === 1
      ? 'The goal is not met.'
      : `${missed} of ${length} goals ${missed > 1 ? 'are' : 'is'} not met.`;
  if (missedOnFiner > 0) return 'Met on the design’s mesh, but not on the finer one.';
  const hasTarget = best.standings.some(({ isMet }) => isMet !== null);
  if (!hasTarget)
    return best.cost < start.cost ? 'The design is improved.' : 'Nothing better than the start was found.';
  const subject = length === 1 ? 'The goal is met' : 'Every goal is met';
  return confirmed(state) ? `${subject}, on the finer mesh too.` : `${subject} on the design’s mesh.`;
}

/** For a search that has ended. */
export function verdictOf(state: Optimisation): Verdict {
  const { plan, best, history, ending, finer } = state;
  const refused = history.filter((entry) => 'problem' in entry);
  const [from, to] = [plan.band.fromHz, plan.band.toHz].map((hz) => formatFrequency(hz));
  const isMet = best !== null && missedBy(best) + missedBy(confirmed(state)) === 0;
  const notes = [
    ending === 'budget' && `All ${plan.budget} evaluations were used; more may do better.`,
    ending === 'settled' &&
      best &&
      `Searches from several starts found nothing better in ${history.length} evaluations.`,
    ending === 'stopped' && `Stopped after ${history.length} of ${plan.budget} evaluations.`,
    ...plan.variables.map((variable, i) => {
      const bound = best && boundReached(variable, best.values[i]);
      const advice = ending === 'met' ? '' : '; a wider range may do better';
      return (
        bound &&
        `${variable.label} is at its ${bound} bound, ${valueText(variable, best.values[i])}${advice}.`
      );
    }),
    missedBy(best) === 0 &&
      missedBy(confirmed(state)) > 0 &&
      'Choose a finer mesh for the design, and optimise again from here.',
    finer && 'problem' in finer && `The finer mesh could not be solved: ${finer.problem}`,
    refused.length > 0 &&
      `${refused.length} of the designs tried could not be solved, such as: ${refused[0].problem}`,
    plan.isBandWidened && `The band is widened to ${from} to ${to}, to take in the goals.`,
    ...(best?.warnings ?? []),
  ];
  return { isMet, headline: headlineOf(state), notes: notes.filter((note) => typeof note === 'string') };
}
