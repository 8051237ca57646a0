import type { ReactElement } from 'react';
import { InputError } from '../../../design/errors.ts';
import { formatFrequency, normaliseTyping } from '../../../design/units.ts';
import { CheckedField } from '../../controls/CheckedField.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { Select } from '../../controls/Select.tsx';
import { formatImpedance } from '../../plots/ports/port-readings.ts';
import { withUnitsAttached } from '../../shell/wording.ts';
import { useToolState } from '../advice-store.ts';
import { matchSpan, useAims } from '../aims.ts';
import { FrequencyField, Group, WithoutModes } from '../choices.tsx';
import { choose, type Choices } from '../tool-store.ts';

const FITS: Readonly<Record<Choices['matching']['fit'], string>> = {
  centre: 'Centre',
  band: 'Whole band',
};
const FIT_NOTES: typeof FITS = {
  centre: 'A perfect match at the frequency, as the textbook formulas give it.',
  band: 'Gives up the perfect match for a better one at the band’s edges.',
};
const WIDEST_PERCENT = 200;

const change = (choices: Partial<Choices['matching']>): void => choose('matching', { option: 0, ...choices });

function readPercent(text: string): number {
  const digits = normaliseTyping(text.replace('%', ''));
  const value = digits === '' ? NaN : Number(digits);
  if (value >= 0 && value <= WIDEST_PERCENT) return value;
  throw new InputError(`Give a percentage of the frequency, from 0 to ${WIDEST_PERCENT}`);
}

export function MatchPanel(): ReactElement {
  const aims = useAims();
  const { advice, applied } = useToolState('matching');
  if (!aims) return <WithoutModes />;
  const plan = (applied?.advice ?? advice)?.answer;
  const { frequencyHz, bandwidthPercent, fit, targetKey } = aims.matching;
  const { fromHz, toHz } = matchSpan(aims);
  return (
    <>
      {plan && (
        <Group title="Port">
          <Select
            label="Port to match"
            options={Object.fromEntries(plan.targets.map(({ key, title }) => [key, title]))}
            value={(plan.targets.find(({ key }) => key === targetKey) ?? plan.target).key}
            onChange={(key) => change({ targetKey: key })}
          />
          <p className="muted tool-note">
            {withUnitsAttached(
              `From ${formatImpedance(plan.load)} to a source of ${formatImpedance(plan.reference)}.`,
            )}
          </p>
        </Group>
      )}
      <Group title="Band">
        <FrequencyField
          label="Match at"
          frequencyHz={frequencyHz}
          solved={aims.solved}
          onChange={(hz) => change({ frequencyHz: hz })}
        />
        <CheckedField
          label="Bandwidth"
          text={String(bandwidthPercent)}
          suffix="%"
          onCommit={(text) => change({ bandwidthPercent: readPercent(text) })}
        />
        <p className="muted tool-note">
          {formatFrequency(fromHz)} to {formatFrequency(toHz)}
        </p>
      </Group>
      <Group title="Tune for">
        <Segmented
          label="Tune for"
          options={FITS}
          value={fit}
          onChange={(chosen) => change({ fit: chosen })}
        />
        <p className="muted tool-note">{FIT_NOTES[fit]}</p>
      </Group>
    </>
  );
}
