import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';

interface SelectProps<T extends string> {
  label: string;
  /** The caption of each value. */
  options: Readonly<Record<T, string>>;
  value: T;
  onChange: (value: T) => void;
}

/** One choice out of more than a row of buttons has room for. */
export function Select<T extends string>({ label, options, value, onChange }: SelectProps<T>): ReactElement {
  const isOption = (key: string): key is T => key in options;
  return (
    <span className="select">
      <select
        aria-label={label}
        value={value}
        onChange={({ target }) => isOption(target.value) && onChange(target.value)}
      >
        {Object.entries<string>(options).map(([key, caption]) => (
          <option key={key} value={key}>
            {caption}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden />
    </span>
  );
}
