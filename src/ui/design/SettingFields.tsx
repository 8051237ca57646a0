/** Fields that are not quantities: names, and choices from a list. */
import { useState, type ReactElement } from 'react';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { capitalised } from '../../design/text.ts';
import { Select } from '../controls/Select.tsx';
import { TextField } from '../controls/TextField.tsx';
import { changeDesign } from '../session/design-store.ts';
import { inSentence } from '../shell/wording.ts';

interface Labelled {
  /** The name of the item that the field belongs to. */
  owner: string;
  label: string;
}

interface CheckedFieldProps extends Labelled {
  value: string;
  placeholder?: string;
  suffix?: string;
  /** Throws an InputError to refuse the text. */
  change: (document: DesignDocument, text: string) => DesignDocument;
}

export function CheckedField({ owner, label, value, change, ...box }: CheckedFieldProps): ReactElement {
  const [refused, setRefused] = useState<{ text: string; message: string; over: string } | null>(null);
  const standing = refused?.over === value ? refused : null;
  const commit = (text: string): void => {
    const outcome = orFault(() =>
      changeDesign(`Change ${inSentence(label)}`, (document) => change(document, text.trim())),
    );
    const message = outcome instanceof InputError && outcome.message.replace(`${outcome.field}: `, '');
    setRefused(message ? { text, message: capitalised(message), over: value } : null);
  };
  return (
    <TextField
      {...box}
      label={label}
      fullLabel={`${owner} ${inSentence(label)}`}
      value={standing?.text ?? value}
      problem={standing?.message}
      onCommit={commit}
      onRevert={() => setRefused(null)}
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
