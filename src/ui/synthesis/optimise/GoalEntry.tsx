/** One goal, with its fields. */
import type { ReactElement } from 'react';
import { InputError } from '../../../design/errors.ts';
import { orFault } from '../../../design/field-errors.ts';
import { valueAt, withValue } from '../../../design/paths.ts';
import type { GoalDocument } from '../../../design/schema-goals.ts';
import type { Expression } from '../../../design/schema-parts.ts';
import { readTyped } from '../../../design/typed-value.ts';
import { frequencyUnitFor, normaliseTyping } from '../../../design/units.ts';
import { readGoal } from '../../../synthesis/optimise/plan.ts';
import { CheckedField } from '../../controls/CheckedField.tsx';
import { Select } from '../../controls/Select.tsx';
import { useModes } from '../../modes/mode-store.ts';
import { useCursor } from '../../run/cursor-store.ts';
import { useRun } from '../../run/run-store.ts';
import { useDesign } from '../../session/design-store.ts';
import { Entry } from '../study/parts.tsx';
import { GOAL_KINDS, WEIGHT, type GoalField } from './goal-kinds.ts';

interface GoalEntryProps {
  goal: GoalDocument;
  /** Whether there are other goals to weigh it against. */
  hasRivals: boolean;
  onChange: (goal: GoalDocument) => void;
  onRemove: () => void;
}

/** The message without the path that it starts with. */
export function plainly({ message, field = '' }: InputError): InputError {
  return new InputError(message.replace(`${field}: `, ''));
}

/** The mode, port or pair. An option's key is its value in the document, as JSON. */
function SubjectChoice({ goal, onChange }: Pick<GoalEntryProps, 'goal' | 'onChange'>): ReactElement {
  const solved = useRun((run) => run.solution?.result.modes) ?? [];
  const listed = useModes((state) => state.modes);
  const circuitry = useDesign((state) => state.design?.circuitry);
  const ports = circuitry?.ports ?? [];
  const modes = solved.map(
    ({ id, label }) => [label, listed.find((mode) => mode.id === id)?.name ?? label] as const,
  );
  const pairs = ports.flatMap((first, i) =>
    ports.slice(i + 1).map((second) => [[first.id, second.id], `${first.name} and ${second.name}`] as const),
  );
  const hasInput = circuitry?.network && !circuitry.network.isFedAtPorts;
  const ofPorts = [
    [null, hasInput ? 'The network’s input' : 'Every fed port'],
    ...ports.map(({ id, name }) => [id, name] as const),
  ] as const;
  const [key, label, choices] = (
    {
      resonance: ['mode', 'Mode', [[null, 'The first mode to resonate'], ...modes]],
      powerShare: ['mode', 'Mode', modes],
      returnLoss: ['port', 'Port', ofPorts],
      bandwidth: ['port', 'Port', ofPorts],
      isolation: ['ports', 'Ports', [[null, 'Every pair of ports'], ...pairs]],
    } as const
  )[goal.kind];
  const chosen = (valueAt(goal, key) ?? null) as string | string[] | null;
  const options = Object.fromEntries(choices.map(([value, caption]) => [JSON.stringify(value), caption]));
  options[JSON.stringify(chosen)] ??= [chosen].flat().join(' and ');
  return (
    <Select
      label={label}
      options={options}
      value={JSON.stringify(chosen)}
      onChange={(text) => onChange(withValue(goal, key, JSON.parse(text) ?? undefined))}
    />
  );
}

function typedValue(
  { key, label, unit, fallback }: GoalField,
  text: string,
  shown: string,
): Expression | undefined {
  if (text.trim() === '' || text === String(fallback)) {
    if (fallback === undefined) throw new InputError(`${label} needs a value`);
    return undefined;
  }
  if (unit === 'Hz')
    return readTyped(
      text,
      /[kMGT]?Hz$/.exec(shown)?.[0] ?? frequencyUnitFor(useCursor.getState().frequencyHz),
    );
  if (key !== WEIGHT.key) return readTyped(text.replace(unit, ''), '');
  const weight = Number(normaliseTyping(text));
  if (weight > 0 && weight < Infinity) return weight;
  throw new InputError('Give a number above zero');
}

export function GoalEntry({ goal, hasRivals, onChange, onRemove }: GoalEntryProps): ReactElement {
  const document = useDesign((state) => state.document);
  const { title, fields } = GOAL_KINDS[goal.kind];
  const faultIn = (changed: GoalDocument, key: string): InputError | undefined => {
    const read = orFault(() => readGoal(document, changed, 'goal'));
    return read instanceof InputError && read.field === `goal.${key}` ? plainly(read) : undefined;
  };
  const commit = (field: GoalField, text: string, shown: string): void => {
    const value = typedValue(field, text, shown);
    const changed = withValue(goal, field.key, value);
    const fault = faultIn(changed, field.key);
    if (fault) throw fault;
    // A start that is moved past the end takes it along.
    onChange(field.key === 'from' && faultIn(changed, 'to') ? withValue(changed, 'to', value) : changed);
  };
  return (
    <Entry title={title} onRemove={onRemove}>
      <SubjectChoice goal={goal} onChange={onChange} />
      {[...fields, ...(hasRivals ? [WEIGHT] : [])].map((field) => {
        const shown = String((valueAt(goal, field.key) as Expression | undefined) ?? field.fallback);
        return (
          <CheckedField
            key={field.key}
            label={field.label}
            text={shown}
            suffix={field.unit === 'Hz' || shown.endsWith(field.unit) ? undefined : field.unit}
            onCommit={(text) => commit(field, text, shown)}
          />
        );
      })}
    </Entry>
  );
}
