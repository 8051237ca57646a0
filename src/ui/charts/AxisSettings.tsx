/** The limits of each axis as fields, the logarithmic x axis, and a reminder of the gestures. */
import { useState, type ReactElement } from 'react';
import { InputError } from '../../design/errors.ts';
import { Switch } from '../controls/Switch.tsx';
import { TextField } from '../controls/TextField.tsx';
import type { Frame } from './frame.ts';
import { limitText, withTypedLimit } from './limits.ts';
import type { Axis, Range, ChartView } from './model.ts';
import { withLimits } from './view.ts';

interface LimitsProps {
  axis: Axis;
  range: Range;
  bounds?: Range;
  /** Null when a field is emptied. */
  onChange: (range: Range | null) => void;
}

function Limit({ axis, range, bounds, end, onChange }: LimitsProps & { end: 0 | 1 }): ReactElement {
  const [refusal, setRefusal] = useState<{ text: string; message: string } | null>(null);
  const commit = (text: string): void => {
    try {
      onChange(text.trim() === '' ? null : withTypedLimit(axis, range, end, text, bounds));
      setRefusal(null);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal({ text, message: error.message });
    }
  };
  return (
    <TextField
      label={end === 0 ? `${axis.name} from` : 'to'}
      fullLabel={`${axis.name} ${end === 0 ? 'from' : 'to'}`}
      value={refusal?.text ?? limitText(axis, range, range[end])}
      suffix={axis.unit}
      problem={refusal?.message}
      onCommit={commit}
      onRevert={() => setRefusal(null)}
    />
  );
}

function Limits(props: LimitsProps): ReactElement {
  return (
    <div className="chart-limits">
      <Limit {...props} end={0} />
      <Limit {...props} end={1} />
    </div>
  );
}

interface AxisSettingsProps {
  frame: Frame;
  view: ChartView;
  onView: (view: ChartView) => void;
  offersLog: boolean;
}

export function AxisSettings({ frame, view, onView, offersLog }: AxisSettingsProps): ReactElement {
  const { x, sight, rows } = frame;
  return (
    <>
      <Limits
        axis={x}
        range={sight}
        bounds={x.range}
        onChange={(range) => onView({ ...view, x: range ?? undefined })}
      />
      {rows.map((row, index) => (
        <Limits
          key={index}
          axis={row.axis}
          range={row.range}
          onChange={(range) => onView(withLimits(view, row, range))}
        />
      ))}
      {offersLog && (
        <Switch
          label={`Logarithmic ${x.name.toLowerCase()}`}
          isOn={view.isLog ?? false}
          onChange={(isLog) => onView({ ...view, isLog })}
        />
      )}
      <p className="muted">
        Empty a field to let its axis fit again. On the chart, scroll, pinch or Shift-drag to zoom, drag an
        axis to pan, and double-click to reset. The keys are + and −, Shift with the arrows, 0 to reset and M
        for a marker.
      </p>
    </>
  );
}
