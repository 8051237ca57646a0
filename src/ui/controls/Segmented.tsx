import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';

interface SegmentedProps<T extends string> {
  label: string;
  /** The caption of each value. */
  options: Readonly<Record<T, string>>;
  value: T;
  onChange: (value: T) => void;
}

/** One choice out of a few. */
export function Segmented<T extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentedProps<T>): ReactElement {
  const isOption = (key: string): key is T => key in options;
  return (
    <RadioGroup.Root
      className="segmented"
      aria-label={label}
      orientation="horizontal"
      value={value}
      onValueChange={(key) => isOption(key) && onChange(key)}
    >
      {Object.entries<string>(options).map(([key, caption]) => (
        <RadioGroup.Item key={key} value={key}>
          {caption}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
