import { Switch as Radix } from 'radix-ui';
import type { ReactElement } from 'react';

interface SwitchProps {
  label: string;
  /** For screen readers, where the label alone would not tell one switch from another. */
  fullLabel?: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export function Switch({ label, fullLabel, isOn, onChange }: SwitchProps): ReactElement {
  return (
    <label className="switch-row">
      {label}
      <Radix.Root
        className="switch"
        aria-label={fullLabel ?? label}
        checked={isOn}
        onCheckedChange={onChange}
      >
        <Radix.Thumb className="switch-thumb" />
      </Radix.Root>
    </label>
  );
}
