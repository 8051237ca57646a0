import { Slider as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface SliderProps extends Pick<Radix.SliderProps, 'min' | 'max' | 'step' | 'disabled'> {
  label: string;
  value: number;
  /** The value with its unit, for screen readers. */
  valueText: string;
  onChange: (value: number) => void;
  /** The pointer or key was let go, whether or not the value ended where it began. */
  onRelease?: () => void;
  /** Marks to draw on the track. */
  children?: ReactNode;
}

export function Slider({
  label,
  value,
  valueText,
  onChange,
  onRelease,
  children,
  ...range
}: SliderProps): ReactElement {
  return (
    <Radix.Root
      className="slider"
      value={[value]}
      onValueChange={([next]) => onChange(next)}
      onLostPointerCapture={onRelease}
      onKeyUp={onRelease}
      onBlur={onRelease}
      {...range}
    >
      <Radix.Track className="slider-track">
        <Radix.Range className="slider-range" />
      </Radix.Track>
      {children}
      <Radix.Thumb className="slider-thumb" aria-label={label} aria-valuetext={valueText} />
    </Radix.Root>
  );
}
