import type { ReactElement } from 'react';
import { findUnit, formatFrequency, frequencyUnitFor } from '../../design/units.ts';
import { rounded } from '../../math/format.ts';
import { useDesign } from '../session/design-store.ts';
import { amountOf, fieldValue, valueIn } from '../session/field-values.ts';
import { DesignField } from './DesignField.tsx';

/** It shows its unit in its text, since a bare number here is questioned rather than given one. */
function BandEdge({ edge, label }: { edge: 'from' | 'to'; label: string }): ReactElement {
  const document = useDesign((state) => state.document);
  const source = document.band[edge];
  const hertz = valueIn(document, source, 'Hz');
  const unit = frequencyUnitFor(hertz);
  const field = { path: `band.${edge}`, label, source, unit };
  const shown = fieldValue(document, field);
  if (shown.link)
    return (
      <DesignField
        label={label}
        shown={shown}
        suffix={shown.isPlain ? shown.symbol : `= ${amountOf(shown)}`}
        field={field}
      />
    );
  const text = String(source);
  const spelling = (written: string): string => written.replaceAll(' ', '').replace(',', '.').toLowerCase();
  const isPlain = hertz > 0 && spelling(text) === spelling(formatFrequency(hertz, 6));
  const value = rounded(hertz / (findUnit(unit)?.value ?? 1), 14);
  return (
    <DesignField
      label={label}
      shown={{ ...shown, key: `band.${edge}`, value, text: isPlain ? formatFrequency(hertz, 6) : text }}
      suffix={isPlain || !(hertz > 0) ? undefined : `= ${formatFrequency(hertz)}`}
      field={field}
    />
  );
}

function Count({
  path,
  label,
  value,
  suffix,
}: {
  path: 'band.points' | 'modes';
  label: string;
  value: number;
  suffix?: string;
}): ReactElement {
  const shown = {
    key: path,
    text: String(value),
    value,
    unit: '',
    symbol: '',
    isPlain: true,
    isDerived: false,
    link: null,
  };
  return <DesignField label={label} shown={shown} suffix={suffix} />;
}

export function BandFields(): ReactElement {
  const { band, modes } = useDesign((state) => state.document);
  return (
    <>
      <BandEdge edge="from" label="From" />
      <BandEdge edge="to" label="To" />
      <Count path="band.points" label="Points" value={band.points} />
      <Count path="modes" label="Modes" value={modes} suffix="per point" />
    </>
  );
}
