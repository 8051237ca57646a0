/** What is drawn over the metal: the mesh, a tool's guides, handles, the cursor and the marquee. */
import type { ReactElement } from 'react';
import type { Refinement } from '../../../design/resolved.ts';
import { lerp, type Vec3 } from '../../../math/vec3.ts';
import { linesPath, outlinePath } from '../../design/drawing/paths.ts';
import { useMeshPreview } from '../../design/mesh-preview-store.ts';
import { Triangles } from '../../design/parts/mesh.tsx';
import { useView } from '../../viewport/view-store.ts';
import { useEditor } from '../editor-store.ts';
import { handlesOf } from '../handles.ts';
import type { Scene } from '../scene.ts';
import { gapOf } from '../site-marks.ts';
import type { Guides } from '../tools/tool.ts';

function Zone({
  scene: { layout, projection },
  where,
}: {
  scene: Scene;
  where: Refinement['where'];
}): ReactElement {
  if (where.kind === 'part') {
    const outline = layout.sheets.find(({ part }) => part.id === where.part)?.outline ?? [];
    const axes = layout.wires.filter(({ part }) => part.id === where.part).map(({ points }) => points);
    return <path className="draw-zone" d={outlinePath(projection, outline) + linesPath(projection, axes)} />;
  }
  const middleOf = ({ from, to }: { from: Vec3; to: Vec3 }): Vec3 => lerp(from, to, 0.5);
  const [x, y] = projection.at(where.kind === 'point' ? where.centre : middleOf(gapOf(layout, where.at)));
  return <circle className="draw-zone" cx={x} cy={y} r={where.radius * projection.camera.zoom} />;
}

/** A zone of finer cells also shows while it is selected. */
export function MeshOverlay({ scene }: { scene: Scene }): ReactElement {
  const isShown = useView(({ showsMesh }) => showsMesh);
  const { mesh, isCurrent } = useMeshPreview();
  const zones = (scene.layout.design.refinements ?? []).filter(
    ({ field }) => isShown || scene.selection.includes(field),
  );
  return (
    <>
      {isShown && mesh && (
        <g className="draw-mesh" data-stale={!isCurrent || undefined}>
          <Triangles mesh={mesh} projection={scene.projection} />
        </g>
      )}
      {zones.map(({ field, where }) => (
        <Zone key={field} scene={scene} where={where} />
      ))}
    </>
  );
}

export function ToolGuides({
  scene: { projection, draft },
  guides,
}: {
  scene: Scene;
  guides?: Guides;
}): ReactElement {
  const { start, cursor, entries } = draft;
  const placed = [...entries.map(({ point }) => point), ...(start ? [start] : [])];
  const trail = entries.length > 0 ? [[...placed, ...(cursor ? [cursor.point] : [])]] : [];
  return (
    <g className="draw-guides">
      <path className="offer" d={linesPath(projection, guides?.offers ?? [])} />
      <path className="picked" d={linesPath(projection, guides?.lines ?? [])} />
      <path className="trail" d={linesPath(projection, trail)} />
      {[...placed, ...(guides?.dots ?? [])].map((point, index) => {
        const [x, y] = projection.at(point);
        return <circle key={index} cx={x} cy={y} r={4} />;
      })}
    </g>
  );
}

export function Handles({ scene }: { scene: Scene }): ReactElement {
  return (
    <g className="draw-handles">
      {handlesOf(scene).map(({ kind, pixel: [x, y] }, index) => (
        <rect
          key={index}
          data-kind={kind}
          x={x - 4.5}
          y={y - 4.5}
          width={9}
          height={9}
          rx={kind === 'bulge' ? 4.5 : 1.5}
        />
      ))}
    </g>
  );
}

export function Cursor({ scene: { projection, draft } }: { scene: Scene }): ReactElement | null {
  if (!draft.cursor) return null;
  const { point, caught } = draft.cursor;
  return (
    <g className="draw-cursor" transform={`translate(${projection.at(point).join()})`}>
      {caught ? <path d="M0,-7L7,0L0,7L-7,0Z" /> : <circle r={2.5} />}
      <text x={11} y={-12}>
        {caught}
      </text>
    </g>
  );
}

export function Marquee(): ReactElement | null {
  const marquee = useEditor((editor) => editor.marquee);
  if (!marquee) return null;
  const [[left, top], [right, bottom]] = marquee;
  return <path className="draw-marquee" d={`M${left},${top}H${right}V${bottom}H${left}Z`} />;
}
