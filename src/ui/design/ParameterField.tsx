import type { ReactElement } from 'react';
import type { EvaluatedParameter } from '../../design/parameters.ts';
import { Slider } from '../controls/Slider.tsx';
import { dragField, endDrag } from './design-store.ts';
import { DesignField } from './DesignField.tsx';

const DEFAULT_STEPS = 200;

export function ParameterField({
  name,
  label,
  text,
  value,
  unit,
  range,
  isDerived,
}: EvaluatedParameter): ReactElement {
  const field = `parameter ${name}` as const;
  const amount = `${Number(value.toPrecision(5))} ${unit}`;
  return (
    <div className="parameter" title={`In an expression: ${name}`}>
      <DesignField
        field={field}
        label={label}
        text={text}
        suffix={Number(text) === value ? unit : `= ${amount}`}
      />
      {range && (
        <Slider
          label={`${label} slider`}
          min={range.min}
          max={range.max}
          step={range.step ?? (range.max - range.min) / DEFAULT_STEPS}
          value={Math.max(range.min, Math.min(range.max, value))}
          valueText={amount}
          disabled={isDerived}
          onChange={(next) => dragField(field, String(Number(next.toPrecision(10))))}
          onRelease={endDrag}
        />
      )}
    </div>
  );
}
