import { useState, type ReactElement } from 'react';
import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { formatFrequency, frequencyUnitFor, parseFrequency } from '../../design/units.ts';
import type { ImportAnswers } from '../../formats/common/interview.ts';
import { TextField } from '../controls/TextField.tsx';

type End = 'fromHz' | 'toHz';

interface BandFieldsProps {
  /** As the import has it, with both ends as plain frequencies. */
  band: DesignDocument['band'] | undefined;
  given: ImportAnswers['band'];
  onChange: (band: ImportAnswers['band']) => void;
  /** Whether a field holds text that was refused. */
  onRefusal: (isRefused: boolean) => void;
}

export function BandFields({ band, given = {}, onChange, onRefusal }: BandFieldsProps): ReactElement {
  const [refusal, setRefusal] = useState<{ end: End; text: string; problem: string } | null>(null);
  const refuse = (next: typeof refusal): void => {
    setRefusal(next);
    onRefusal(next !== null);
  };
  const field = (end: End, label: string, own: string | number | undefined): ReactElement => {
    const hz = given[end] ?? (own === undefined ? undefined : parseFrequency(String(own)));
    const commit = (text: string): void => {
      try {
        // A bare number is in the unit on show, and an empty field goes back to what suits the size.
        const typed = /^[\d.,\s]+$/.test(text) && hz ? `${text} ${frequencyUnitFor(hz)}` : text;
        const next = { ...given, [end]: text.trim() === '' ? undefined : parseFrequency(typed) };
        if ((next.toHz ?? Infinity) <= (next.fromHz ?? 0))
          throw new InputError('The band must end above its start.');
        refuse(null);
        onChange(next);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refuse({ end, text, problem: error.message });
      }
    };
    const refused = refusal?.end === end ? refusal : null;
    const value = refused?.text ?? (hz === undefined ? '' : formatFrequency(hz, 9));
    return (
      <TextField
        label={label}
        value={value}
        problem={refused?.problem}
        onCommit={commit}
        onRevert={() => refuse(null)}
      />
    );
  };
  return (
    <>
      {field('fromHz', 'Band from', band?.from)}
      {field('toHz', 'Band to', band?.to)}
    </>
  );
}
