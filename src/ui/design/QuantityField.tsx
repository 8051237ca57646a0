import { Link2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { EvaluatedParameter } from '../../design/parameters.ts';
import { Slider } from '../controls/Slider.tsx';
import type { CircuitField } from './circuit-fields.ts';
import { chooseField, dragField, endDrag, useDesign } from './design-store.ts';
import { DesignField } from './DesignField.tsx';
import { amountOf, fieldValue, parameterValue, type FieldValue } from './field-values.ts';

const DEFAULT_STEPS = 200;

interface QuantityFieldProps {
  label: string;
  fullLabel?: string;
  quantity: FieldValue;
}

function QuantityField({ label, fullLabel, quantity }: QuantityFieldProps): ReactElement {
  const { key, text, value, unit, symbol, range, isDerived, link } = quantity;
  const amount = amountOf(quantity);
  return (
    <div className="parameter" title={link ? `In an expression: ${link.name}` : undefined}>
      <DesignField
        field={key}
        label={label}
        fullLabel={fullLabel}
        unit={unit}
        text={text}
        suffix={Number(text) === value ? symbol : `= ${amount}`}
      />
      {range && (
        <Slider
          label={`${fullLabel ?? label} slider`}
          min={range.min}
          max={range.max}
          step={range.step ?? (range.max - range.min) / DEFAULT_STEPS}
          value={Math.max(range.min, Math.min(range.max, value))}
          valueText={amount}
          disabled={isDerived}
          onChange={(next) => dragField({ key, unit, text: String(Number(next.toPrecision(10))) })}
          onRelease={endDrag}
        />
      )}
    </div>
  );
}

export function ParameterField({ parameter }: { parameter: EvaluatedParameter }): ReactElement {
  return <QuantityField label={parameter.label} quantity={parameterValue(parameter)} />;
}

function OwnedField({ owner, field }: { owner: string; field: CircuitField }): ReactElement {
  const document = useDesign((state) => state.document);
  const quantity = fieldValue(document, field);
  const fullLabel = `${owner} ${field.label.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase())}`;
  return (
    <>
      <QuantityField label={field.label} fullLabel={fullLabel} quantity={quantity} />
      {quantity.link?.isShared && (
        <p className="field-link muted">
          <Link2 aria-hidden />
          <span className="truncated">Shared as {quantity.link.name}</span>
          <button
            type="button"
            className="link trailing"
            aria-label={`Unlink ${fullLabel}`}
            onClick={() => chooseField(field.path, `${quantity.value}${quantity.unit}`)}
          >
            Unlink
          </button>
        </p>
      )}
    </>
  );
}

/** `owner` is the name of the port, load or wave that they belong to. */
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
