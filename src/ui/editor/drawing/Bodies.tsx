/** The metal, from the back to the front, and the ports and loads on it. */
import { useMemo, type ReactElement } from 'react';
import { isWithin } from '../../../design/paths.ts';
import type { MeshPart, Part, SpheroidPart } from '../../../design/resolved.ts';
import type { Layout } from '../../../editing/parts/layout.ts';
import type { Arc } from '../../../geometry/shapes/curve.ts';
import { toDegrees, toRadians, TURN } from '../../../math/angles.ts';
import { boxOf, centreOf } from '../../../math/box.ts';
import { decimal } from '../../../math/format.ts';
import { cross, dot, norm, perpendicular, reject, scale, unit, type Vec3 } from '../../../math/vec3.ts';
import { pixelsBetween, Projection } from '../camera.ts';
import { siteMarksOf, type SiteMark } from '../site-marks.ts';
import { linesPath, outlinePath, trianglesPath } from './paths.ts';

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

export function Triangles({
  mesh,
  projection,
}: {
  mesh: Pick<MeshPart, 'vertices' | 'triangles'>;
  projection: Projection;
}): ReactElement {
  const { camera, size } = projection;
  const path = useMemo(
    () => trianglesPath(new Projection(camera, size), mesh.vertices, mesh.triangles),
    [mesh, camera, size],
  );
  return <path className="triangles" d={path} />;
}

function Spheroid({ part, projection }: { part: SpheroidPart; projection: Projection }): ReactElement {
  const { centre, axis, equatorialRadius, polarRadius } = part;
  const ring = (a: Vec3, b: Vec3): Arc => ({ kind: 'arc', centre, a, b, start: 0, sweep: TURN });
  const seen = reject(axis, projection.toward);
  const upright = norm(seen) > 1e-6 ? unit(seen) : projection.up;
  const tall = Math.hypot(polarRadius * norm(seen), equatorialRadius * dot(axis, projection.toward));
  const outline = ring(scale(upright, tall), scale(cross(upright, projection.toward), equatorialRadius));
  const first = scale(perpendicular(axis), equatorialRadius);
  const [second, pole] = [cross(axis, first), scale(axis, polarRadius)];
  return (
    <>
      <path className="face" d={outlinePath(projection, [outline])} />
      <path
        className="rings"
        d={[ring(first, second), ring(first, pole), ring(second, pole)]
          .map((each) => outlinePath(projection, [each]))
          .join('')}
      />
    </>
  );
}

function Body({
  part,
  layout,
  projection,
}: Omit<BodiesProps, 'emphasis'> & { part: Part }): ReactElement | null {
  if (part.kind === 'mesh') return <Triangles mesh={part} projection={projection} />;
  if (part.kind === 'spheroid') return <Spheroid part={part} projection={projection} />;
  if (part.kind === 'wire') {
    const points = layout.wires.find((wire) => wire.part === part)?.points ?? [];
    return (
      <path
        className="wire"
        d={linesPath(projection, [points])}
        strokeWidth={Math.max(2.5, 2 * part.radius * projection.camera.zoom)}
      />
    );
  }
  const sheet = layout.sheets.find((each) => each.part.field === part.field);
  if (!sheet) return null;
  // Upright faces are darker, which tells a wall from its board.
  const shade = 0.22 * (1 - Math.abs(sheet.normal[2])) * (1 - dot(sheet.normal, projection.toward) ** 4);
  const fill = `color-mix(in srgb, var(--metal), black ${decimal(100 * shade, 0)}%)`;
  return <path className="face" d={outlinePath(projection, sheet.outline)} style={{ fill }} />;
}

export function Bodies({ layout, projection, emphasis }: BodiesProps): ReactElement {
  const nearness = layout.spans.map((points) => projection.nearness(centreOf(boxOf(points))));
  const order = layout.design.parts
    .map((part, index) => ({ part, rank: part.kind === 'wire' ? Infinity : nearness[index] }))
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
          <Body part={part} layout={layout} projection={projection} />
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
