/** The metal, from the back to the front, and the ports and loads on it. */
import type { ReactElement } from 'react';
import { isWithin } from '../../../design/paths.ts';
import type { Layout } from '../../../editing/parts/layout.ts';
import { toDegrees, toRadians } from '../../../math/angles.ts';
import { boxOf, centreOf } from '../../../math/box.ts';
import { pixelsBetween, Projection } from '../../design/drawing/camera.ts';
import { linesPath, outlinePath } from '../../design/drawing/paths.ts';
import { PartBody, viewOf } from '../../design/parts/kinds.tsx';
import { siteMarksOf, type SiteMark } from '../site-marks.ts';

export interface Emphasis {
  readonly selected: readonly string[];
  readonly hovered?: string;
  readonly faulty: readonly string[];
}

interface BodiesProps {
  layout: Layout;
  projection: Projection;
  emphasis: Emphasis;
}

function stateOf(path: string, { selected, hovered, faulty }: Emphasis): Record<string, boolean | undefined> {
  return {
    'data-selected': selected.some((each) => each === path || each === `${path}.region`) || undefined,
    'data-hovered': hovered === path || undefined,
    'data-faulty': faulty.includes(path) || undefined,
  };
}

export function Bodies({ layout, projection, emphasis }: BodiesProps): ReactElement {
  const nearness = layout.spans.map((points) => projection.nearness(centreOf(boxOf(points))));
  const order = layout.design.parts
    .map((part, index) => ({ part, rank: viewOf(part).isInFront ? Infinity : nearness[index] }))
    .toSorted((a, b) => a.rank - b.rank || 0);
  const marked = [...emphasis.selected, ...emphasis.faulty, emphasis.hovered ?? ''].filter((path) =>
    path.includes('.operands'),
  );
  const shapes = marked.map((path) => ({
    path,
    outlines: layout.sheets.flatMap((sheet) => sheet.shapes).filter((shape) => isWithin(shape.path, path)),
  }));
  return (
    <>
      {order.map(({ part }) => (
        <g key={part.field} className="draw-body" data-path={part.field} {...stateOf(part.field, emphasis)}>
          <PartBody part={part} projection={projection} />
        </g>
      ))}
      {shapes.map(({ path, outlines }, index) => (
        <path
          key={index}
          className="draw-shape"
          d={outlines.map(({ curves }) => outlinePath(projection, curves)).join('')}
          {...stateOf(path, emphasis)}
        />
      ))}
    </>
  );
}

function Site({
  mark,
  projection,
  emphasis,
}: Omit<BodiesProps, 'layout'> & { mark: SiteMark }): ReactElement {
  const [from, to, [x, y]] = [mark.from, mark.to, mark.middle].map((point) => projection.at(point));
  const isEndOn = pixelsBetween(from, to) < 1e-3;
  const heading = isEndOn ? -90 : toDegrees(Math.atan2(to[1] - from[1], to[0] - from[0]));
  const [alongX, alongY] = [Math.cos, Math.sin].map((ratio) => 5.5 * ratio(toRadians(heading)));
  const isLevel = Math.abs(alongX) > Math.abs(alongY);
  return (
    <g className="draw-site" data-kind={mark.kind} data-path={mark.path} {...stateOf(mark.path, emphasis)}>
      <path
        className="bridge"
        d={linesPath(projection, mark.lines)}
        strokeWidth={Math.max(3, mark.width * projection.camera.zoom)}
      />
      <g transform={`translate(${x},${y})`}>
        <rect
          x={-12}
          y={-6.5}
          width={24}
          height={13}
          rx={mark.kind === 'load' ? 1.5 : 6.5}
          transform={`rotate(${heading})`}
        />
        {mark.kind !== 'load' && (
          <path
            className="poles"
            d={`M${alongX - 3},${alongY}h6M${alongX},${alongY - 3}v6M${-alongX - 3},${-alongY}h6`}
          />
        )}
        <text x={isLevel ? 0 : 11} y={isLevel ? -17 : -16} textAnchor={isLevel ? 'middle' : 'start'}>
          {`${mark.name} ${mark.note}`.trim()}
        </text>
      </g>
    </g>
  );
}

export function Sites({ layout, ...rest }: BodiesProps): ReactElement {
  return (
    <>
      {siteMarksOf(layout).map((mark) => (
        <Site key={mark.path} mark={mark} {...rest} />
      ))}
    </>
  );
}
