import type { ReactElement } from 'react';
import { fixed, percent } from '../../math/format.ts';
import type { Probe } from '../../solver/driven-results.ts';
import { decibels } from '../../solver/network/quantities.ts';
import { Select } from '../controls/Select.tsx';
import { MEASURES, measuresOf, PART_NAMES, type FarFieldScale, type Part } from './far-field.ts';
import { useFieldOptions } from './field-options.ts';

const FLOORS: Readonly<Record<string, string>> = Object.fromEntries(
  [10, 20, 30, 40].map((rangeDb) => [rangeDb, `Floor −${rangeDb} dB`]),
);
const PARTS: Readonly<Record<Part, string>> = { ...PART_NAMES, total: 'Both polarisations' };

interface FarFieldBarProps {
  probe: Probe;
  scale: FarFieldScale;
  /** Efficiency belongs to the whole current, not to some of its modes. */
  isWhole: boolean;
}

/** The pattern's peak figures, and the choice of what it shows. */
export function FarFieldBar({ probe, scale, isWhole }: FarFieldBarProps): ReactElement {
  const { part, rangeDb } = useFieldOptions();
  const measures = [...measuresOf(probe)];
  return (
    <>
      <dl className="peak-figures dims">
        <div>
          <dt>Peak at θ, φ</dt>
          <dd>
            {scale.peakThetaDeg}°, {scale.peakPhiDeg}°
          </dd>
        </div>
        {measures.map(([measure, factor]) => (
          <div key={measure}>
            <dt>{MEASURES[measure].name}</dt>
            <dd>
              {fixed(decibels(factor * scale.peakDirectivity), 2)} {MEASURES[measure].unit}
            </dd>
          </div>
        ))}
        {isWhole && probe.toGain !== null && (
          <div title="Radiated over delivered power">
            <dt>Efficiency</dt>
            <dd>{percent(probe.toGain)}</dd>
          </div>
        )}
      </dl>
      <div className="view-options">
        {measures.length > 1 && (
          <Select<string>
            label="Measure"
            options={Object.fromEntries(measures.map(([measure]) => [measure, MEASURES[measure].name]))}
            value={scale.measure}
            onChange={(chosen) =>
              useFieldOptions.setState({ measure: measures.find(([each]) => each === chosen)?.[0] })
            }
          />
        )}
        <Select
          label="Polarisation"
          options={PARTS}
          value={part}
          onChange={(chosen) => useFieldOptions.setState({ part: chosen })}
        />
        <Select
          label="Floor below the peak"
          options={FLOORS}
          value={String(rangeDb)}
          onChange={(chosen) => useFieldOptions.setState({ rangeDb: Number(chosen) })}
        />
      </div>
    </>
  );
}
