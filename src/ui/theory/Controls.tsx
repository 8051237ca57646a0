import type { ReactElement } from 'react';
import { fixed, roundedTo } from '../../math/format.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { Slider } from '../controls/Slider.tsx';
import type { ChoiceControl, Control, Settings, SliderControl } from './definition.ts';
import { withSymbol } from './notation.ts';
import { rangeOf } from './settings.ts';

interface ControlProps<T> {
  control: T;
  settings: Settings;
  onChange: (key: string, value: number | string) => void;
}

const MOST_BUTTONS = 3;

function ChoiceField({ control, settings, onChange }: ControlProps<ChoiceControl>): ReactElement {
  const { key, label, options } = control;
  const Chooser = Object.keys(options).length > MOST_BUTTONS ? Select : Segmented;
  return (
    <div className="explorer-choice">
      <span className="muted">{label}</span>
      <Chooser
        label={label}
        options={options}
        value={String(settings[key])}
        onChange={(value) => onChange(key, value)}
      />
    </div>
  );
}

function SliderField({ control, settings, onChange }: ControlProps<SliderControl>): ReactElement {
  const { key, label, unit, step } = control;
  const { min, max } = rangeOf(control, settings);
  const value = Number(settings[key]);
  // A link or a lesson may set a value between the slider's steps.
  const decimals = Math.max(
    ...[step, value].map((each) => String(roundedTo(each, 4)).split('.')[1]?.length ?? 0),
  );
  const text = withSymbol(fixed(value, decimals), unit);
  return (
    <div
      className="explorer-slider"
      data-whole={control.max - control.min <= 8 && step === 1 ? '' : undefined}
    >
      <span className="muted">{label}</span>
      <strong>{text}</strong>
      <Slider
        label={label}
        value={value}
        valueText={text}
        min={min}
        max={Math.max(max, min + step)}
        step={step}
        disabled={max === min}
        onChange={(next) => onChange(key, next)}
      />
    </div>
  );
}

export function Controls({
  controls,
  isLocked,
  ...shared
}: Omit<ControlProps<Control>, 'control'> & {
  controls: readonly Control[];
  isLocked: boolean;
}): ReactElement {
  return (
    <div className="explorer-controls" role="group" aria-label="Settings" inert={isLocked}>
      {controls.map((control) =>
        control.kind === 'choice' ? (
          <ChoiceField key={control.key} control={control} {...shared} />
        ) : (
          <SliderField key={control.key} control={control} {...shared} />
        ),
      )}
    </div>
  );
}
