/** Goals for a mode: its resonance, and its share of the power. */
import { InputError } from '../../design/errors.ts';
import { fieldError } from '../../design/field-errors.ts';
import { listChoices, quote } from '../../design/text.ts';
import { formatFrequency } from '../../design/units.ts';
import { decimal, rounded } from '../../math/format.ts';
import { extremeWithin, valueAtFrequency } from '../../solver/network/trace.ts';
import type { ModalResult, Mode } from '../../solver/results.ts';
import { samplesIn, spanText, type Objective } from './objective.ts';
import type { Goal } from './plan.ts';
import { estimateResonance, firstToResonate } from './resonance.ts';

/** A resonance this far off, in ln f, is a miss of 1. */
const PLAIN_MISS = 0.1;
/** Of its tolerance, the share that the search may use up. The rest is left for the mesh. */
const USED_TOLERANCE = 0.1;
/** Of the power that a goal leaves to other modes, the share by which the search aims past it. */
const SHARE_MARGIN = 0.1;

function findMode({ modes }: ModalResult, label: string, field: string): Mode {
  const mode = modes.find((other) => other.label === label);
  if (mode) return mode;
  const labels = listChoices(modes.map((other) => other.label));
  throw fieldError(`${field}.mode`, `the design reports no mode ${quote(label)}; use ${labels}`);
}

const lost = (label: string): InputError => new InputError(`${label} cannot be recognised in this design`);

export function resonanceObjective(
  goal: Extract<Goal, { kind: 'resonance' }>,
  start: ModalResult,
): Objective {
  const { id, label } =
    goal.mode === undefined ? firstToResonate(start.modes) : findMode(start, goal.mode, goal.field);
  return {
    title: `${label} resonates at ${formatFrequency(goal.hz, 6)} ± ${rounded(100 * goal.tolerance, 3)} %`,
    modeId: id,
    evaluate({ modes, frequenciesHz }) {
      const mode = modes.find((other) => other.id === id);
      const estimate = mode && estimateResonance(mode, goal.hz);
      if (!estimate) throw lost(label);
      const { hz, isFound } = estimate;
      const error = isFound ? Math.abs(hz / goal.hz - 1) : Infinity;
      const isInBand = hz >= frequenciesHz[0] && hz <= frequenciesHz.at(-1)!;
      return {
        responses: [Math.log(hz / goal.hz)],
        value: isFound ? hz : null,
        text: isFound
          ? formatFrequency(hz, 5)
          : isInBand
            ? `only near it from ${formatFrequency(hz, 3)}`
            : 'none in the band',
        isMet: error <= goal.tolerance,
        isGoodEnough: error <= USED_TOLERANCE * goal.tolerance,
      };
    },
    miss: ([offset]) => Math.abs(offset) / PLAIN_MISS,
  };
}

export function shareObjective(goal: Extract<Goal, { kind: 'powerShare' }>, start: ModalResult): Objective {
  const { id, label } = findMode(start, goal.mode, goal.field);
  if (start.driven?.excitedBy === 'nothing')
    throw fieldError(goal.field, 'no port is driven, so no mode has any power');
  const samples = samplesIn(goal.span, start);
  const margin = SHARE_MARGIN * (1 - goal.atLeast);
  return {
    title: `${label} has ≥ ${rounded(100 * goal.atLeast, 4)} % of the power ${spanText(goal.span)}`,
    modeId: id,
    frequenciesHz: samples,
    evaluate({ driven }) {
      const values = driven?.modes.find((mode) => mode.id === id)?.powerShare;
      if (!driven || !values) throw lost(label);
      const trace = { frequenciesHz: driven.frequenciesHz, values: values.map((share) => share ?? 0) };
      const responses = samples.map((hz) => valueAtFrequency(trace, hz) ?? 0);
      const value = extremeWithin(trace, goal.span, 'least')?.value ?? 0;
      const text = `${decimal(100 * value, 1)} %`;
      return {
        responses,
        value,
        text,
        isMet: value >= goal.atLeast,
        isGoodEnough: value >= goal.atLeast + margin / 2,
      };
    },
    miss: (shares) => 2 * Math.max(0, goal.atLeast + margin - Math.min(...shares)),
  };
}
