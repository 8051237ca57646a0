/** Rows over one x axis, to zoom, pan, read and mark. It fills its host, and reads no store. */
import { memo, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { ComponentProps, ReactElement, ReactNode, RefObject } from 'react';
import { useSize, type Size } from '../controls/use-size.ts';
import { AxisSettings } from './AxisSettings.tsx';
import { Figure } from './Figure.tsx';
import { canBeLog, frameOf, leastHeightOf, withMarkers, type Frame } from './frame.ts';
import { withNextMarker, type Tool } from './gestures.ts';
import { Legend, type LegendEntry } from './Legend.tsx';
import { readLine } from './lines.ts';
import { MarkerLines, MarkerTable } from './Markers.tsx';
import { keyOf, type ChartModel, type ChartView, type Reader } from './model.ts';
import { Surface, type SurfaceEvents } from './Surface.tsx';
import { Tools } from './Tools.tsx';
import { isZoomed, unzoomed, withToggled } from './view.ts';

interface ChartProps extends SurfaceEvents {
  /** Drawn again whenever this is another object, so memoise it. */
  model: ChartModel;
  /** Given with `onView` by a host that keeps the view. Otherwise the chart keeps its own. */
  view?: ChartView;
  onView?: (view: ChartView) => void;
  cursor?: number;
  /** Another reader renews the readings and redraws nothing. */
  read?: Reader;
  hasLegend?: boolean;
  /** Drawn over the figure and under the cursor. */
  children?: (frame: Frame) => ReactNode;
}

function entriesOf({ rows }: ChartModel, { hidden = [] }: ChartView): LegendEntry[] {
  const lines = rows.flatMap((row) => row.lines).filter(({ name }) => name !== '');
  return [...new Map(lines.map((line) => [keyOf(line), line]))].map(([key, { name, pen }]) => ({
    key,
    name,
    pen,
    isHidden: hidden.includes(key),
  }));
}

/** A marker's move changes no row, so the figure's frame leaves the markers out. */
function useFrames(size: Size | null, model: ChartModel, view: ChartView): [drawn: Frame, whole: Frame] | [] {
  const { x, y, isLog, hidden, markers } = view;
  const drawn = useMemo(
    () => size && frameOf(size, model, { x, y, isLog, hidden }),
    [size, model, x, y, isLog, hidden],
  );
  return useMemo(() => (drawn ? [drawn, withMarkers(drawn, markers)] : []), [drawn, markers]);
}

const VIEW_TOOLS: readonly Tool[] = ['zoom', 'pan'];
const ALL_TOOLS: readonly Tool[] = ['cursor', ...VIEW_TOOLS];

interface ControlsProps extends Pick<ComponentProps<typeof Tools>, 'tools' | 'tool' | 'onTool'> {
  frame: Frame;
  view: ChartView;
  onView: (view: ChartView) => void;
  offersLog: boolean;
  /** A reference, so that a cursor move does not render the buttons again. */
  cursor: RefObject<number | undefined>;
}

const Controls = memo(function Controls({
  frame,
  view,
  onView,
  offersLog,
  cursor,
  ...tools
}: ControlsProps): ReactElement {
  return (
    <Tools
      {...tools}
      onReset={isZoomed(frame) ? () => onView(unzoomed(view, frame)) : undefined}
      onMarker={() => onView(withNextMarker(view, frame, cursor.current))}
      settings={<AxisSettings frame={frame} view={view} onView={onView} offersLog={offersLog} />}
    />
  );
});

export function Chart(props: ChartProps): ReactElement {
  const { cursor, read = readLine, onCursor, onPick, onHover, hasLegend } = props;
  const [ownView, setOwnView] = useState<ChartView>({});
  const { view = ownView, onView = setOwnView } = props;
  const tools = onCursor ? ALL_TOOLS : VIEW_TOOLS;
  const latestCursor = useRef(cursor);
  useEffect(() => {
    latestCursor.current = cursor;
  }, [cursor]);
  const [chosenTool, setTool] = useState<Tool>();
  const tool = tools.find((one) => one === chosenTool) ?? tools[0];
  // The rest of the page shows new data first, but the first curves do not wait.
  const deferred = useDeferredValue(props.model);
  const model = deferred.rows.some(({ lines }) => lines.length > 0) ? deferred : props.model;
  const area = useRef<HTMLDivElement>(null);
  const [drawn, frame] = useFrames(useSize(area), model, view);

  return (
    <div className="chart">
      {hasLegend && (
        <Legend
          label="Key"
          entries={entriesOf(model, view)}
          typeset={model.typeset}
          onToggle={(key) => onView(withToggled(view, key))}
        />
      )}
      <div ref={area} className="chart-area" style={{ minHeight: drawn && leastHeightOf(drawn, model) }}>
        {drawn && frame && (
          <>
            <Figure frame={drawn} />
            {props.children?.(drawn)}
            {frame.markers.length > 0 && <MarkerLines frame={frame} read={read} />}
            <Surface {...{ frame, view, onView, tool, cursor, read, onCursor, onPick, onHover }} />
            <Controls
              {...{ frame, view, onView, tools, tool, onTool: setTool, cursor: latestCursor }}
              offersLog={canBeLog(model.x)}
            />
          </>
        )}
      </div>
      {frame && (
        <MarkerTable
          frame={frame}
          read={read}
          onRemove={(index) => onView({ ...view, markers: frame.markers.toSpliced(index, 1) })}
        />
      )}
    </div>
  );
}

/** The same picture at a given size and with no controls, for an export. */
export function StillChart({
  size,
  model,
  view = {},
  read = readLine,
}: Pick<ChartProps, 'model' | 'view' | 'read'> & { size: Size }): ReactElement {
  const frame = withMarkers(frameOf(size, model, view), view.markers);
  return (
    <>
      <div className="chart-still" style={{ height: size.height }}>
        <Figure frame={frame} />
        <MarkerLines frame={frame} read={read} />
      </div>
      <MarkerTable frame={frame} read={read} />
    </>
  );
}
