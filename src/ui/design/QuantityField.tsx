import { useState, type ReactElement } from 'react';
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { EvaluatedParameter } from '../../design/parameters.ts';
import { findUnit } from '../../design/units.ts';
import { isLengthUnit } from '../../editing/parameters/units.ts';
import { rounded } from '../../math/format.ts';
import { clamp } from '../../math/scalars.ts';
import { Slider } from '../controls/Slider.tsx';
import type { CircuitField } from '../session/circuit-fields.ts';
import { dragField, endDrag, useDesign } from '../session/design-store.ts';
import {
  amountOf,
  digitsOf,
  fieldValue,
  parameterValue,
  symbolOf,
  valueIn,
  type FieldValue,
} from '../session/field-values.ts';
import { inSentence } from '../shell/wording.ts';
import { DesignField } from './DesignField.tsx';
import { travelRound, withStep, type Travel } from './slider-range.ts';
import './fields.css';

function QuantitySlider({
  label,
  shown,
  travel,
}: {
  label: string;
  shown: FieldValue;
  travel: Travel;
}): ReactElement {
  const { key, unit, value, isDerived } = shown;
  return (
    <Slider
      label={`${label} slider`}
      {...travel}
      value={clamp(value || 0, travel.min, travel.max)}
      valueText={amountOf(shown)}
      disabled={isDerived}
      onChange={(next) => dragField({ key, unit, text: String(rounded(next, 10)) })}
      onRelease={endDrag}
    />
  );
}

function suffixOf(shown: FieldValue): string | undefined {
  if (shown.isPlain) return shown.symbol;
  return Number.isNaN(shown.value) ? undefined : `= ${amountOf(shown)}`;
}

/** A travel that is not stated stays put while the slider moves, and moves on once the value reaches its end. */
export function useTravel({ value, unit, range }: Pick<FieldValue, 'value' | 'unit' | 'range'>): Travel {
  const isDragging = useDesign((state) => state.isDragging);
  const topHz = useDesign((state) => state.design.band?.toHz);
  const reach = isLengthUnit(unit) && topHz ? SPEED_OF_LIGHT / topHz / 2 / (findUnit(unit)?.value ?? 1) : 1;
  const fresh = { unit, ...travelRound(value, unit, reach) };
  const [kept, keep] = useState(fresh);
  const isOutgrown = kept.unit !== unit || (!isDragging && !(value > kept.min && value < kept.max));
  if (isOutgrown && JSON.stringify(kept) !== JSON.stringify(fresh)) keep(fresh);
  return withStep(range ?? kept);
}

export function ParameterField({ parameter }: { parameter: EvaluatedParameter }): ReactElement {
  const shown = parameterValue(parameter);
  return (
    <div className="parameter" title={`In an expression: ${parameter.name}`}>
      <DesignField label={parameter.label} shown={shown} suffix={suffixOf(shown)} />
      <QuantitySlider label={parameter.label} shown={shown} travel={useTravel(shown)} />
    </div>
  );
}

function OwnedField({ owner, field }: { owner: string; field: CircuitField }): ReactElement {
  const document = useDesign((state) => state.document);
  const shown = fieldValue(document, field);
  const fullLabel = `${owner} ${inSentence(field.label)}`;
  return (
    <div className="parameter">
      <DesignField
        label={field.label}
        fullLabel={fullLabel}
        shown={shown}
        suffix={suffixOf(shown)}
        field={field}
      />
      {field.range && shown.range && shown.text !== '' && (
        <QuantitySlider label={fullLabel} shown={shown} travel={withStep(shown.range)} />
      )}
      {shown.link?.isShared && <p className="field-note muted truncated">Shared as {shown.link.name}</p>}
    </div>
  );
}

/** `owner` is the name of the item that they belong to. */
export function OwnedFields({
  owner,
  fields,
}: {
  owner: string;
  fields: readonly CircuitField[];
}): ReactElement {
  return (
    <>
      {fields.map((field) => (
        <OwnedField key={field.path} owner={owner} field={field} />
      ))}
    </>
  );
}

interface VectorFieldProps {
  owner: string;
  label: string;
  fields: readonly CircuitField[];
  /** Buttons for the heading. */
  children?: ReactElement;
}

/** The coordinates of a point side by side, under a heading that says what they come to. */
export function VectorField({ owner, label, fields, children }: VectorFieldProps): ReactElement {
  const document = useDesign((state) => state.document);
  const shown = fields.map((field) => fieldValue(document, field));
  const isPlain = shown.every((each, i) => each.isPlain && each.symbol === symbolOf(fields[i]));
  const alike = fields.filter(({ unit }) => unit === fields[0].unit);
  const values = alike.map(({ source, unit }) => digitsOf(valueIn(document, source, unit), 4));
  return (
    <div className="vector">
      <div className="vector-head">
        <span>{label}</span>
        <span className="muted truncated trailing">
          {!isPlain && `= ${values.join(', ')} `}
          {symbolOf(fields[0])}
        </span>
        {children}
      </div>
      <div className={isPlain ? 'vector-boxes' : 'vector-boxes has-formula'}>
        {fields.map((field, i) => (
          <DesignField
            key={field.path}
            label={field.label}
            fullLabel={`${owner} ${inSentence(label)} ${field.label}`}
            shown={shown[i]}
            field={field}
            suffix={alike.includes(field) ? field.label : `${field.label} ${symbolOf(field)}`}
          />
        ))}
      </div>
    </div>
  );
}
