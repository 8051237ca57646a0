import type { ReactElement } from 'react';
import { fixed, significant, unitFor } from '../format.ts';
import { patternColours, type ColourMap } from '../surface/colour-maps.ts';
import type { SurfaceQuantity, SurfaceValues } from '../surface/surface-values.ts';
import { PATTERN_RANGE_DB } from './pattern-shape.ts';

interface ColourBarProps {
  title: string;
  colours: ColourMap;
  ticks: readonly [low: string, middle: string, high: string];
}

function ColourBar({ title, colours, ticks }: ColourBarProps): ReactElement {
  return (
    <figure className="colour-bar">
      <figcaption>{title}</figcaption>
      <div
        className="colour-ramp"
        style={{ background: `linear-gradient(to right, ${colours.stops.join()})` }}
      />
      <div className="colour-ticks">
        {ticks.map((tick, index) => (
          <span key={index}>{tick}</span>
        ))}
      </div>
    </figure>
  );
}

export function SurfaceColourBar({
  values,
  quantity,
}: {
  values: SurfaceValues;
  quantity: SurfaceQuantity;
}): ReactElement {
  const { symbol, size } = unitFor(values.fullScale, quantity === 'current' ? 'A/m' : 'C/m²');
  const tick = (share: number): string => significant((share * values.fullScale) / size, 2);
  const [below, above] = values.saturates ? ['≤ ', '≥ '] : ['', ''];
  return quantity === 'current' ? (
    <ColourBar
      title={`Current |J| (${symbol})`}
      colours={values.colours}
      ticks={['0', tick(0.5), above + tick(1)]}
    />
  ) : (
    <ColourBar
      title={`Charge (${symbol})`}
      colours={values.colours}
      ticks={[below + tick(-1), '0', above + tick(1)]}
    />
  );
}

export function PatternColourBar({ peakDbi }: { peakDbi: number }): ReactElement {
  const tick = (share: number): string => fixed(peakDbi - (1 - share) * PATTERN_RANGE_DB, 1);
  return (
    <ColourBar
      title="Directivity (dBi)"
      colours={patternColours}
      ticks={[`≤ ${tick(0)}`, tick(0.5), tick(1)]}
    />
  );
}
