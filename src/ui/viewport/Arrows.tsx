import { useThree } from '@react-three/fiber';
import { useLayoutEffect, useMemo, type ReactElement } from 'react';
import { BufferAttribute, BufferGeometry, CanvasTexture, DoubleSide, SRGBColorSpace } from 'three';
import { cross, norm, unitOrZero, vertexAt } from '../../math/vec3.ts';
import { currentAt } from '../../solver/fields/surface-field.ts';
import { arrowLayout, arrowSpacing, type ArrowLayout } from '../surface/arrow-sites.ts';
import type { Body } from '../surface/body.ts';
import type { Picture } from '../surface/picture.ts';
import { arrowLength } from '../surface/surface-values.ts';
import { overwrite, useDisposed } from './three-resources.ts';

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

function quadsFor({ sites }: ArrowLayout): BufferGeometry {
  const texturePoints = sites.flatMap(() => QUAD.flatMap((corner) => corner.map((side) => (1 + side) / 2)));
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(3 * QUAD.length * sites.length), 3))
    .setAttribute('uv', new BufferAttribute(Float32Array.from(texturePoints), 2));
}

function cornerPositions(body: Body, layout: ArrowLayout, { field, values }: Picture): Float32Array {
  const positions = new Float32Array(3 * QUAD.length * layout.sites.length);
  let at = 0;
  for (const { triangle, weights, position } of layout.sites) {
    const current = currentAt(field, triangle, weights);
    const reach = 0.45 * layout.spacing * arrowLength(norm(current), values.arrowScale);
    const forward = unitOrZero(current);
    const sideways = cross(vertexAt(body.normals, triangle), forward);
    for (const corner of QUAD) {
      for (let axis = 0; axis < 3; axis++) {
        positions[at++] =
          position[axis] + reach * (corner[0] * forward[axis] + 0.55 * corner[1] * sideways[axis]);
      }
    }
  }
  return positions;
}

/** Flat arrows that lie in the metal, so that they hide behind it as it does. */
export function Arrows({ body, picture }: { body: Body; picture: Picture }): ReactElement {
  const invalidate = useThree((three) => three.invalidate);
  const texture = useDisposed(useMemo(() => arrowTexture(), []));
  const layout = useMemo(() => arrowLayout(body, arrowSpacing(body)), [body]);
  const geometry = useDisposed(useMemo(() => quadsFor(layout), [layout]));
  useLayoutEffect(() => {
    overwrite(geometry, 'position', cornerPositions(body, layout, picture));
    invalidate();
  }, [geometry, body, layout, picture, invalidate]);
  return (
    <mesh geometry={geometry} renderOrder={1} frustumCulled={false}>
      <meshBasicMaterial map={texture} side={DoubleSide} transparent forceSinglePass depthWrite={false} />
    </mesh>
  );
}
