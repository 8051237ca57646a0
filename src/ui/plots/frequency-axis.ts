import { parseFrequency } from '../../design/units.ts';
import { unitFor, withUnit } from '../../math/format.ts';
import type { Axis, Range } from '../charts/model.ts';

export function frequencyAxis(range: Range): Axis {
  const { symbol, size } = unitFor((range[0] + range[1]) / 2, 'Hz');
  return {
    name: 'Frequency',
    unit: symbol,
    unitSize: size,
    range,
    format: (frequencyHz, digits = 4) => withUnit(frequencyHz, 'Hz', digits),
    parse: parseFrequency,
  };
}
