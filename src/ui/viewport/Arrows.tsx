import { useMemo, type ReactElement } from 'react';
import { BufferAttribute, BufferGeometry, CanvasTexture, DoubleSide, SRGBColorSpace } from 'three';
import type { ModeField } from '../../solver/results.ts';
import { arrowLayout, arrowSpacing, type ArrowLayout } from '../surface/arrow-sites.ts';
import type { Body } from '../surface/body.ts';
import { arrowLength, currentAt } from '../surface/surface-values.ts';
import { blend, cross, length, unit, vectorAt } from '../surface/vectors.ts';
import { useDisposed } from './three-resources.ts';

/** The corners of two triangles, along and across the arrow. */
const QUAD = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;

/** White with a dark rim, which shows on every colour of the map. */
function arrowTexture(): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 128, height: 64 });
  const context = canvas.getContext('2d');
  if (context) {
    const shape = new Path2D('M7 26H72V8L121 32 72 56V38H7Z');
    context.lineJoin = 'round';
    context.lineWidth = 10;
    context.strokeStyle = 'rgb(14 18 28 / 0.75)';
    context.stroke(shape);
    context.fillStyle = 'white';
    context.fill(shape);
  }
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, anisotropy: 4 });
}

function arrowGeometry(body: Body, layout: ArrowLayout, field: ModeField, fullScale: number): BufferGeometry {
  const positions = new Float32Array(3 * QUAD.length * layout.sites.length);
  const texturePoints = new Float32Array(2 * QUAD.length * layout.sites.length);
  layout.sites.forEach(({ triangle, weights, position }, site) => {
    const current = currentAt(field, triangle, weights);
    const reach = 0.45 * layout.spacing * arrowLength(length(current), fullScale);
    const axes = [position, unit(current), cross(vectorAt(body.normals, triangle), unit(current))];
    QUAD.forEach(([along, across], corner) => {
      const vertex = QUAD.length * site + corner;
      positions.set(blend(axes, [1, along * reach, 0.55 * across * reach]), 3 * vertex);
      texturePoints.set([(1 + along) / 2, (1 + across) / 2], 2 * vertex);
    });
  });
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('uv', new BufferAttribute(texturePoints, 2));
}

interface ArrowsProps {
  body: Body;
  field: ModeField;
  /** The current, in A/m, that gets the longest arrow. */
  fullScale: number;
}

/** Flat arrows that lie in the metal, so that they hide behind it as it does. */
export function Arrows({ body, field, fullScale }: ArrowsProps): ReactElement {
  const texture = useDisposed(useMemo(() => arrowTexture(), []));
  const layout = useMemo(() => arrowLayout(body, arrowSpacing(body)), [body]);
  const geometry = useDisposed(
    useMemo(() => arrowGeometry(body, layout, field, fullScale), [body, layout, field, fullScale]),
  );
  return (
    <mesh geometry={geometry} renderOrder={1}>
      <meshBasicMaterial map={texture} side={DoubleSide} transparent forceSinglePass depthWrite={false} />
    </mesh>
  );
}
