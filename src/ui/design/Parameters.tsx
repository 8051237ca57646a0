import { Plus, Settings2, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import type { EvaluatedParameter } from '../../design/parameters.ts';
import { itemOf, withValue } from '../../design/paths.ts';
import { freshParameterName } from '../../editing/document/names.ts';
import {
  addParameter,
  deleteParameter,
  renameParameter,
  usesOf,
  withParameterUnit,
} from '../../editing/parameters/edits.ts';
import { Button } from '../controls/Button.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { changeDesign, useDesign } from '../session/design-store.ts';
import { faultsOf } from '../session/edits.ts';
import { wordFault } from '../session/fault-wording.ts';
import { evaluated, symbolOf, valueIn } from '../session/field-values.ts';
import { nameOf } from '../session/item-names.ts';
import { resolutionOf } from '../session/resolution.ts';
import { Paged } from './Paged.tsx';
import { ParameterField, useTravel } from './QuantityField.tsx';
import { Section } from './Section.tsx';
import { orTell } from './selection-commands.ts';
import { CheckedSetting, ChoiceField } from './SettingFields.tsx';

const UNITS: Readonly<Record<string, string>> = Object.fromEntries(
  ['', 'mm', 'cm', 'm', 'mil', 'in', 'deg', 'rad', 'MHz', 'GHz', 'ohm', 'pF', 'nH', 'ns'].map((unit) => [
    unit,
    unit || 'None',
  ]),
);
const BOUNDS = { min: 'Slider from', max: 'Slider to', step: 'Slider step' } as const;

/** Refuses a unit that the parameter's users could not take. */
function withFittingUnit(document: DesignDocument, name: string, unit: string): DesignDocument {
  const changed = withParameterUnit(document, name, unit);
  const [before, after] = [document, changed].map((each) => faultsOf(resolutionOf(each)));
  if (after.length > before.length)
    throw new InputError(`${name} cannot take that unit. ${wordFault(after[0], changed)}.`);
  return changed;
}

function ParameterSettings({
  parameter,
  index,
  onDeleted,
}: {
  parameter: EvaluatedParameter;
  index: number;
  onDeleted: () => void;
}): ReactElement {
  const document = useDesign((state) => state.document);
  const { name, unit, range } = parameter;
  const { label = '', unit: declared = '' } = document.parameters[index];
  const path = `parameters[${index}]`;
  const travel = useTravel(parameter);
  const users = [...new Set(usesOf(document, name).map((use) => nameOf(document, itemOf(use.path))))];
  const withBound = (current: DesignDocument, key: keyof typeof BOUNDS, text: string): DesignDocument => {
    if (text === '')
      return withValue(current, key === 'step' && range ? `${path}.range.step` : `${path}.range`, undefined);
    const bound = valueIn(current, text, unit);
    if (Number.isNaN(bound)) throw new InputError('expected a number');
    const next = { ...(range ?? { min: travel.min, max: travel.max }), [key]: bound };
    // The other end makes way, so that a range can be moved by typing its ends in either order.
    const span = travel.max - travel.min;
    const room = next.min < next.max ? {} : key === 'min' ? { max: bound + span } : { min: bound - span };
    return withValue(current, `${path}.range`, { ...next, ...room });
  };
  const remove = (): void => {
    changeDesign(`Delete ${name}`, (current) =>
      deleteParameter(current, name, (item) => nameOf(current, item)),
    );
    onDeleted();
  };
  const owner = 'Parameter';
  return (
    <div className="design-fields switched" role="group" aria-label={`Settings of ${name}`}>
      <CheckedSetting
        owner={owner}
        label="Name"
        value={name}
        change={(current, next) => renameParameter(current, name, next)}
      />
      <CheckedSetting
        owner={owner}
        label="Label"
        value={label}
        placeholder={name}
        change={(current, next) => withValue(current, `${path}.label`, next || undefined)}
      />
      <ChoiceField
        owner={owner}
        label="Unit"
        options={UNITS}
        value={declared}
        onChange={(next) =>
          orTell(() => changeDesign('Change unit', (current) => withFittingUnit(current, name, next)))
        }
      />
      {(['min', 'max', 'step'] as const).map((key) => (
        <CheckedSetting
          key={key}
          owner={owner}
          label={BOUNDS[key]}
          value={String(range?.[key] ?? '')}
          placeholder="automatic"
          suffix={symbolOf({ unit })}
          change={(current, text) => withBound(current, key, text)}
        />
      ))}
      <p className="item-note muted">
        {users.length > 0
          ? `Used by ${users.join(', ')}. Deleting it leaves its value there.`
          : 'Nothing uses it yet. Type its name into any field.'}
      </p>
      <Button className="small" onClick={() => orTell(remove)}>
        <Trash2 aria-hidden /> Delete {name}
      </Button>
    </div>
  );
}

export function Parameters(): ReactElement {
  const document = useDesign((state) => state.document);
  const [opened, open] = useState<number | null>(null);
  const { parameters } = evaluated(document);
  const add = (): void => {
    changeDesign('Add a parameter', (current) =>
      addParameter(current, { name: freshParameterName(current, 'p1'), value: 10, unit: current.lengthUnit }),
    );
    open(parameters.length);
  };
  const onDeleted = (): void => {
    open(null);
    window.document.querySelector<HTMLElement>('.add-parameter')?.focus();
  };
  return (
    <Section title="Parameters">
      <Paged items={parameters} pageSize={Math.max(40, (opened ?? 0) + 1)} noun="parameters">
        {(parameter, index) => (
          <div key={index} className="parameter-entry">
            <ParameterField parameter={parameter} />
            <IconButton
              label={`Settings of ${parameter.name}`}
              icon={Settings2}
              aria-expanded={opened === index}
              onClick={() => open(opened === index ? null : index)}
            />
            {opened === index && (
              <ParameterSettings parameter={parameter} index={index} onDeleted={onDeleted} />
            )}
          </div>
        )}
      </Paged>
      {parameters.length === 0 && (
        <p className="item-note muted">Type a name into any field to make it a parameter with a slider.</p>
      )}
      <button type="button" className="link add-parameter" onClick={() => orTell(add)}>
        <Plus aria-hidden /> Add a parameter
      </button>
    </Section>
  );
}
