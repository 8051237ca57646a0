/** Every line the mesh must follow, each held once however many panels share it. */
import { cross, dot, heightAbove, type Vec3 } from '../../math/vec3.ts';
import { crossingsOf } from './crossings.ts';
import { lengthOf, pointAt, tangentAt, type Curve, type Line } from './curve.ts';
import type { Mirrors } from './mirrors.ts';
import { buildNetwork, piecesAtVertices, type Piece } from './network.ts';
import { chordsOf, jointsBetween, type Panel } from './panel.ts';

/** Which sides of an edge carry a panel's metal. */
export interface EdgeUse {
  readonly panel: Panel;
  readonly left: boolean;
  readonly right: boolean;
}

export interface Edge extends Piece {
  /**
   * A rim is an open edge, with its metal on the left. Current crosses a joint: to another panel, the ground, a
   * ribbon or a gap. A cut only marks where the mesh is reflected.
   */
  readonly role: 'rim' | 'joint' | 'cut';
  readonly uses: readonly EdgeUse[];
  /** That of the seam it lies on; infinite if it has no rows of its own. */
  readonly rowDepth: number;
}

/** A line across a panel's metal that the mesh must follow. */
export interface Seam {
  readonly curve: Line;
  readonly panel: Panel;
  /** The depth of the first row of thin cells on each side; infinite for none. */
  readonly rowDepth: number;
}

export interface Markings {
  readonly seams: readonly Seam[];
  /** Points of the outlines or seams that must be vertices. */
  readonly pins: readonly Vec3[];
}

export interface Wireframe {
  readonly panels: readonly Panel[];
  readonly vertices: readonly Vec3[];
  readonly edges: readonly Edge[];
  readonly edgesAt: readonly (readonly Edge[])[];
  readonly groundZ: number | undefined;
  readonly tolerance: number;
}

interface Stroke {
  readonly curve: Curve;
  readonly panel: Panel;
  readonly isOutline: boolean;
  /** Only a seam has one. */
  readonly rowDepth?: number;
}

function strokesOf(panels: readonly Panel[], mirrors: Mirrors, tolerance: number): Stroke[] {
  // Outlines come first, so that a rim keeps its direction.
  const strokes = panels.flatMap((panel) =>
    panel.outline.map((curve) => ({ curve, panel, isOutline: true })),
  );
  panels.forEach((panel, i) => {
    for (const other of panels.slice(0, i)) {
      for (const curve of jointsBetween(panel, other, tolerance)) {
        strokes.push({ curve, panel, isOutline: false }, { curve, panel: other, isOutline: false });
      }
    }
    for (const wall of mirrors.walls) {
      for (const curve of chordsOf(panel, mirrors.centre, wall, tolerance)) {
        strokes.push({ curve, panel, isOutline: false });
      }
    }
  });
  return strokes;
}

export function buildWireframe(
  panels: readonly Panel[],
  mirrors: Mirrors,
  { seams, pins }: Markings,
  groundZ: number | undefined,
  tolerance: number,
): Wireframe {
  const drawn: Stroke[] = [
    ...strokesOf(panels, mirrors, tolerance),
    ...seams.map((seam) => ({ ...seam, isOutline: false })),
  ];
  const strokes = drawn.filter(({ curve, isOutline }) => isOutline || lengthOf(curve) > tolerance);
  const touches = drawn.filter((stroke) => !stroke.isOutline).map(({ curve }) => pointAt(curve, 0));
  const crossings = panels.flatMap((panel) => {
    const own = strokes.filter((stroke) => stroke.panel === panel).map((stroke) => stroke.curve);
    return crossingsOf(own, panel.normal, tolerance);
  });
  const curves = strokes.map((stroke) => stroke.curve);
  const { vertices, pieces } = buildNetwork(curves, [...touches, ...crossings, ...pins], tolerance);

  const edges = pieces.map(({ curve, from, to, sources }): Edge => {
    const touched = new Set(sources.map((source) => strokes[source.index].panel));
    const uses = [...touched].map((panel): EdgeUse => {
      const side = sources.find(({ index }) => strokes[index].panel === panel && strokes[index].isOutline);
      return { panel, left: side?.forward ?? true, right: !side?.forward };
    });
    const depths = uses[0].right ? sources.flatMap(({ index }) => strokes[index].rowDepth ?? []) : [];
    const isGrounded =
      groundZ !== undefined && [0, 0.5, 1].every((t) => pointAt(curve, t)[2] <= groundZ + tolerance);
    const role = uses.length > 1 || depths.length > 0 || isGrounded ? 'joint' : uses[0].right ? 'cut' : 'rim';
    return { curve, from, to, role, uses, rowDepth: Math.min(...depths) };
  });
  return { panels, vertices, edges, edgesAt: piecesAtVertices(vertices.length, edges), groundZ, tolerance };
}

/** The edges of the sector between the mirror walls, which is all that is meshed. */
export function sectorEdges(wireframe: Wireframe, mirrors: Mirrors): Edge[] {
  return wireframe.edges.flatMap((edge) => {
    const middle = pointAt(edge.curve, 0.5);
    let { uses } = edge;
    for (const wall of mirrors.walls) {
      const height = heightAbove(middle, mirrors.centre, wall);
      const inWall = [0, 0.5, 1].every(
        (t) => Math.abs(heightAbove(pointAt(edge.curve, t), mirrors.centre, wall)) <= wireframe.tolerance,
      );
      if (!inWall) {
        if (height < 0) return [];
        continue;
      }
      uses = uses.map(({ panel, left, right }) => {
        // Zero for a panel that lies in the wall, which keeps both its sides.
        const leftRise = dot(cross(panel.normal, tangentAt(edge.curve, 0.5)), wall);
        return { panel, left: left && leftRise > -1e-5, right: right && leftRise < 1e-5 };
      });
    }
    uses = uses.filter((use) => use.left || use.right);
    return uses.length > 0 ? [{ ...edge, uses }] : [];
  });
}
