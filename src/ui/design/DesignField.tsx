import type { ReactElement } from 'react';
import { TextField } from '../controls/TextField.tsx';
import { useRun } from '../run/run-store.ts';
import { revertField, typeInField, useDesign } from './design-store.ts';
import { blamedField, type FieldKey } from './edits.ts';

interface DesignFieldProps {
  field: FieldKey;
  label: string;
  fullLabel?: string;
  /** What a bare number is in, where the document would not know. */
  unit?: string;
  /** As the document has it. */
  text: string;
  suffix?: string;
}

/** A text box bound to one field of the document, with any complaint about it, the solver's included. */
export function DesignField({ field, label, fullLabel, unit, text, suffix }: DesignFieldProps): ReactElement {
  const refusal = useDesign(({ refused }) => refused.find(({ key }) => key === field));
  const lastEdited = useDesign((state) => state.lastEdited);
  const failure = useRun(({ status }) =>
    status.kind === 'failed' && blamedField(status.field, lastEdited) === field ? status.message : undefined,
  );
  return (
    <TextField
      label={label}
      fullLabel={fullLabel}
      value={refusal?.text ?? text}
      suffix={suffix}
      problem={refusal?.message ?? failure}
      onCommit={(typed) => typeInField({ key: field, text: typed, unit })}
      onRevert={() => revertField(field)}
    />
  );
}
