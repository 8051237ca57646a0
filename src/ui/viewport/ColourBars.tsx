import type { ReactElement } from 'react';
import { fixed, significant, unitFor } from '../../math/format.ts';
import {
  AXIAL_RATIO_RANGE_DB,
  MEASURES,
  PART_NAMES,
  type FarFieldScale,
  type Part,
} from '../fields/far-field.ts';
import type { NearQuantity } from '../fields/field-options.ts';
import { NEAR_FIELD_RANGE_DB } from '../fields/near-plane.ts';
import type { Body } from '../surface/body.ts';
import {
  axialRatioColours,
  nearFieldColours,
  patternColours,
  type ColourMap,
} from '../surface/colour-maps.ts';
import type { Picture } from '../surface/picture.ts';
import { isAllWire } from '../surface/surface-values.ts';

interface ColourBarProps {
  title: string;
  colours: ColourMap;
  ticks: readonly [low: string, middle: string, high: string];
}

export function ColourBar({ title, colours, ticks }: ColourBarProps): ReactElement {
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

export function SurfaceColourBar({ body, picture }: { body: Body; picture: Picture }): ReactElement {
  const { values, quantity } = picture;
  const units = isAllWire(body) ? { current: 'A', charge: 'C/m' } : { current: 'A/m', charge: 'C/m²' };
  const { symbol, size } = unitFor(values.fullScale, units[quantity]);
  const tick = (share: number): string => significant((share * values.fullScale) / size, 2);
  const [below, above] = values.saturates ? ['≤ ', '≥ '] : ['', ''];
  return quantity === 'current' ? (
    <ColourBar
      title={`Current |${isAllWire(body) ? 'I' : 'J'}| (${symbol})`}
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

export function PatternColourBar({ scale, part }: { scale: FarFieldScale; part: Part }): ReactElement {
  if (part === 'axial ratio') {
    const ticks = ['0', String(AXIAL_RATIO_RANGE_DB / 2), `≥ ${AXIAL_RATIO_RANGE_DB}`] as const;
    return <ColourBar title="Axial ratio (dB)" colours={axialRatioColours} ticks={ticks} />;
  }
  const tick = (share: number): string => fixed(scale.peakDb - (1 - share) * scale.rangeDb, 1);
  const { name, unit } = MEASURES[scale.measure];
  return (
    <ColourBar
      title={`${name}${part === 'total' ? '' : `, ${PART_NAMES[part]}`} (${unit})`}
      colours={patternColours}
      ticks={[`≤ ${tick(0)}`, tick(0.5), tick(1)]}
    />
  );
}

interface NearFieldColourBarProps {
  top: number;
  quantity: NearQuantity;
  /** The incident wave is left out. */
  isScattered: boolean;
}

export function NearFieldColourBar({ top, quantity, isScattered }: NearFieldColourBarProps): ReactElement {
  const { symbol, size } = unitFor(top, quantity === 'electric' ? 'V/m' : 'A/m');
  const tick = (share: number): string =>
    significant((top / size) * 10 ** (((share - 1) * NEAR_FIELD_RANGE_DB) / 20), 2);
  return (
    <ColourBar
      title={`${isScattered ? 'Scattered ' : ''}|${quantity === 'electric' ? 'E' : 'H'}| (${symbol}), log scale`}
      colours={nearFieldColours}
      ticks={[`≤ ${tick(0)}`, tick(0.5), `≥ ${tick(1)}`]}
    />
  );
}
