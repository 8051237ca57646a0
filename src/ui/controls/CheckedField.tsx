import { useState, type ComponentProps, type ReactElement } from 'react';
import { InputError } from '../../design/errors.ts';
import { TextField } from './TextField.tsx';

interface CheckedFieldProps extends Omit<ComponentProps<typeof TextField>, 'value' | 'problem' | 'onRevert'> {
  text: string;
  /** Throws an InputError to refuse the text. */
  onCommit: (text: string) => void;
}

/** Keeps refused text in the box, with the reason, until the value changes. */
export function CheckedField({ text, onCommit, ...field }: CheckedFieldProps): ReactElement {
  const [refusal, setRefusal] = useState<{ typed: string; problem: string; over: string } | null>(null);
  if (refusal && refusal.over !== text) setRefusal(null);
  const commit = (typed: string): void => {
    try {
      onCommit(typed);
      setRefusal(null);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal({ typed, problem: error.message, over: text });
    }
  };
  return (
    <TextField
      {...field}
      value={refusal?.typed ?? text}
      problem={refusal?.problem}
      onCommit={commit}
      onRevert={() => setRefusal(null)}
    />
  );
}
