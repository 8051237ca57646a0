import type { ReactElement } from 'react';
import { fixed, unitFor } from '../../math/format.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { Slider } from '../controls/Slider.tsx';
import type { Body } from '../surface/body.ts';
import { useFieldOptions, type NearQuantity } from './field-options.ts';
import { defaultPlane, NORMAL_AXIS, offsetRange, planeCoordinate, type PlaneName } from './near-plane.ts';

const NEAR_SYMBOLS: Readonly<Record<NearQuantity, string>> = { electric: 'E', magnetic: 'H' };
const PLANES: Readonly<Record<PlaneName, string>> = { xy: 'xy', xz: 'xz', yz: 'yz' };
/** In units of the body's radius. */
const OFFSET_STEP = 0.02;

export function NearFieldBar({ body }: { body: Body }): ReactElement {
  const nearQuantity = useFieldOptions((options) => options.nearQuantity);
  const plane = useFieldOptions((options) => options.plane) ?? defaultPlane(body);
  const [least, most] = offsetRange(body, plane.name);
  const { symbol, size } = unitFor(body.metresPerUnit, 'm');
  const decimals = body.metresPerUnit / size < 10 ? 2 : 1;
  const place = `${'xyz'[NORMAL_AXIS[plane.name]]} = ${fixed(planeCoordinate(body, plane) / size, decimals)} ${symbol}`;
  return (
    <div className="view-options">
      <Segmented
        label="Field"
        options={NEAR_SYMBOLS}
        value={nearQuantity}
        onChange={(chosen) => useFieldOptions.setState({ nearQuantity: chosen })}
      />
      <Segmented
        label="Plane"
        options={PLANES}
        value={plane.name}
        onChange={(name) => useFieldOptions.setState({ plane: defaultPlane(body, name) })}
      />
      <Slider
        label="Position of the plane"
        min={Math.floor(least / OFFSET_STEP)}
        max={Math.round(most / OFFSET_STEP)}
        step={1}
        value={Math.round(plane.offset / OFFSET_STEP)}
        valueText={place}
        onChange={(steps) => useFieldOptions.setState({ plane: { ...plane, offset: steps * OFFSET_STEP } })}
      />
      <span className="option-value">{place}</span>
    </div>
  );
}
