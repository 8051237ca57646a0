/** Fields that are not quantities: names, and choices from a list. */
import type { ReactElement } from 'react';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { capitalised } from '../../design/text.ts';
import { CheckedField } from '../controls/CheckedField.tsx';
import { Select } from '../controls/Select.tsx';
import { changeDesign } from '../session/design-store.ts';
import { inSentence } from '../shell/wording.ts';

interface Labelled {
  /** The name of the item that the field belongs to. */
  owner: string;
  label: string;
}

interface CheckedSettingProps extends Labelled {
  value: string;
  placeholder?: string;
  suffix?: string;
  /** Throws an InputError to refuse the text. */
  change: (document: DesignDocument, text: string) => DesignDocument;
}

export function CheckedSetting({ owner, label, value, change, ...box }: CheckedSettingProps): ReactElement {
  const commit = (text: string): void => {
    const outcome = orFault(() =>
      changeDesign(`Change ${inSentence(label)}`, (document) => change(document, text.trim())),
    );
    if (outcome instanceof InputError)
      throw new InputError(capitalised(outcome.message.replace(`${outcome.field}: `, '')));
  };
  return (
    <CheckedField
      {...box}
      label={label}
      fullLabel={`${owner} ${inSentence(label)}`}
      text={value}
      onCommit={commit}
    />
  );
}

interface ChoiceFieldProps<T extends string> extends Labelled {
  options: Readonly<Record<T, string>>;
  value: T;
  onChange: (value: T) => void;
}

export function ChoiceField<T extends string>({
  owner,
  label,
  options,
  value,
  onChange,
}: ChoiceFieldProps<T>): ReactElement {
  // A value that names something missing must still show.
  const all = Object.hasOwn(options, value) ? options : { [value]: value, ...options };
  return (
    <div className="field">
      <span aria-hidden>{label}</span>
      <Select label={`${owner} ${inSentence(label)}`} options={all} value={value} onChange={onChange} />
    </div>
  );
}
