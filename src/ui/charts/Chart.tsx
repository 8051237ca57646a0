/** Rows over one x axis, to zoom, pan, read and mark. It fills its host, and reads no store. */
import { useDeferredValue, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useSize, type Size } from '../controls/use-size.ts';
import { AxisSettings } from './AxisSettings.tsx';
import { Figure } from './Figure.tsx';
import { canBeLog, frameOf, withMarkers, type Frame } from './frame.ts';
import { withNextMarker, type Tool } from './gestures.ts';
import { Legend, type LegendEntry } from './Legend.tsx';
import { readLine } from './lines.ts';
import { MarkerLines, MarkerTable } from './Markers.tsx';
import { keyOf, type ChartModel, type Range, type Reader, type ChartView } from './model.ts';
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
  /** Told what is in sight of the x axis, at first and on each change. */
  onSight?: (sight: Range) => void;
  hasLegend?: boolean;
  /** In rems, for the rows and their axes. */
  leastHeight?: number;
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

export function Chart(props: ChartProps): ReactElement {
  const { cursor, read = readLine, onCursor, onPick, onHover, onSight, hasLegend, leastHeight = 10 } = props;
  const [ownView, setOwnView] = useState<ChartView>({});
  const { view = ownView, onView = setOwnView } = props;
  const tools: Tool[] = onCursor ? ['cursor', 'zoom', 'pan'] : ['zoom', 'pan'];
  const [chosenTool, setTool] = useState<Tool>();
  const tool = tools.find((one) => one === chosenTool) ?? tools[0];
  // The rest of the page shows new data first.
  const model = useDeferredValue(props.model);
  const area = useRef<HTMLDivElement>(null);
  const [drawn, frame] = useFrames(useSize(area), model, view);
  const [from, to] = frame?.sight ?? [];
  const tellSight = useEffectEvent((sight: Range) => onSight?.(sight));
  useEffect(() => {
    if (from !== undefined && to !== undefined) tellSight([from, to]);
  }, [from, to]);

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
      <div ref={area} className="chart-area" style={{ minHeight: `${leastHeight}rem` }}>
        {drawn && frame && (
          <>
            <Figure frame={drawn} />
            {props.children?.(drawn)}
            {frame.markers.length > 0 && <MarkerLines frame={frame} read={read} />}
            <Surface {...{ frame, view, onView, tool, cursor, read, onCursor, onPick, onHover }} />
            <Tools
              tools={tools}
              tool={tool}
              onTool={setTool}
              onReset={isZoomed(frame) ? () => onView(unzoomed(view, frame)) : undefined}
              onMarker={() => onView(withNextMarker(view, frame, cursor))}
              settings={
                <AxisSettings frame={frame} view={view} onView={onView} offersLog={canBeLog(model.x)} />
              }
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
