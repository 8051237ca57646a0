import { useThree } from '@react-three/fiber';
import { useLayoutEffect, useMemo, type ReactElement } from 'react';
import { BufferAttribute, BufferGeometry, DoubleSide } from 'three';
import { norm, unitOrZero } from '../../math/vec3.ts';
import { currentAt } from '../../solver/fields/surface-field.ts';
import type { Body } from '../surface/body.ts';
import type { Picture } from '../surface/picture.ts';
import { arrowLength } from '../surface/surface-values.ts';
import { wireArrowSites, type WireArrowSite } from '../surface/wires.ts';
import { overwrite, useDisposed } from './three-resources.ts';

/** Along and across the arrow. */
const HEAD = [1.2, 0, -1, 0.75, -1, -0.75];
const REACH_PIXELS = 10;

// The head faces the eye, and comes a little toward it to clear its wire.
const VERTEX_SHADER = /* glsl */ `
  uniform float reachInHeights;
  attribute vec2 corner;
  attribute vec3 arrow;
  varying vec2 vCorner;
  void main() {
    vCorner = corner;
    vec3 eye = (modelViewMatrix * vec4(position, 1.0)).xyz;
    float reach = -2.0 * reachInHeights * eye.z / projectionMatrix[1][1];
    eye -= 3.0 * reach * normalize(eye);
    vec2 forward = length(arrow) * normalize((mat3(viewMatrix) * arrow).xy + 1e-9);
    eye.xy += reach * (corner.x * forward + corner.y * vec2(-forward.y, forward.x));
    gl_Position = projectionMatrix * vec4(eye, 1.0);
  }`;

// White with a dark rim, like the arrows on sheets.
const FRAGMENT_SHADER = /* glsl */ `
  varying vec2 vCorner;
  void main() {
    float inside = min(vCorner.x + 1.0, dot(normalize(vec2(0.75, 2.2)), vec2(1.2 - vCorner.x, -abs(vCorner.y))));
    float pixels = inside / length(dFdx(vCorner));
    gl_FragColor = vec4(mix(vec3(0.06, 0.07, 0.11), vec3(1.0), smoothstep(0.7, 1.6, pixels)), 1.0);
  }`;

function headsAt(sites: readonly WireArrowSite[]): BufferGeometry {
  const positions = Float32Array.from(
    sites.flatMap(({ position }) => [...position, ...position, ...position]),
  );
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('corner', new BufferAttribute(Float32Array.from(sites.flatMap(() => HEAD)), 2))
    .setAttribute('arrow', new BufferAttribute(new Float32Array(positions.length), 3));
}

interface WireArrowsProps {
  body: Body;
  picture: Picture;
  /** In the body's units. */
  spacing: number;
}

/** Arrowheads of a fixed size on screen, which show from every side. */
export function WireArrows({ body, picture, spacing }: WireArrowsProps): ReactElement {
  const invalidate = useThree((three) => three.invalidate);
  const height = useThree((three) => three.size.height);
  const sites = useMemo(() => wireArrowSites(body.wires, spacing), [body, spacing]);
  const geometry = useDisposed(useMemo(() => headsAt(sites), [sites]));
  const uniforms = useMemo(() => ({ reachInHeights: { value: REACH_PIXELS / height } }), [height]);
  useLayoutEffect(() => {
    const arrows = sites.flatMap(({ triangle, weights }) => {
      const current = currentAt(picture.field, triangle, weights);
      const size = arrowLength(norm(current), picture.values.arrowScale);
      const arrow = unitOrZero(current).map((part) => size * part);
      return [...arrow, ...arrow, ...arrow];
    });
    overwrite(geometry, 'arrow', Float32Array.from(arrows));
    invalidate();
  }, [geometry, sites, picture, invalidate]);
  return (
    <mesh geometry={geometry} renderOrder={4} frustumCulled={false}>
      <shaderMaterial
        uniforms={uniforms}
        vertexShader={VERTEX_SHADER}
        fragmentShader={FRAGMENT_SHADER}
        side={DoubleSide}
      />
    </mesh>
  );
}
