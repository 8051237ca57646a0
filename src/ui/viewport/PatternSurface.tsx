import { useMemo, type ReactElement } from 'react';
import { BufferAttribute, DoubleSide, type WebGLRenderer } from 'three';
import type { PatternShape } from './pattern-shape.ts';
import { colourTexture, indexedGeometry, useDisposed } from './three-resources.ts';

const VERTEX_SHADER = /* glsl */ `
  attribute float level;
  varying float vLevel;
  varying vec3 vPosition;
  varying vec3 vNormal;
  void main() {
    vLevel = level;
    vPosition = position;
    vNormal = normalMatrix * normal;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

// Shading, and lines every 15° of θ and φ, show the form.
const FRAGMENT_SHADER = /* glsl */ `
  uniform sampler2D colours;
  varying float vLevel;
  varying vec3 vPosition;
  varying vec3 vNormal;
  void main() {
    float shade = 0.6 + 0.4 * sqrt(abs(normalize(vNormal).z));
    vec3 colour = texture2D(colours, vec2(vLevel, 0.5)).rgb;
    vec2 cells = vec2(atan(length(vPosition.xy), vPosition.z), atan(abs(vPosition.y), vPosition.x)) / radians(15.0);
    vec2 pixelsToLine = abs(fract(cells + 0.5) - 0.5) / max(fwidth(cells), 1e-3);
    float line = 1.0 - min(1.0, min(pixelsToLine.x, pixelsToLine.y));
    gl_FragColor = vec4(mix(shade * colour, vec3(1.0), 0.3 * line), 1.0);
  }`;

/** The body is drawn over the pattern, since seeing it through the pattern would falsify the colours of both. */
function yieldToBody(renderer: WebGLRenderer): void {
  renderer.clearDepth();
}

export function PatternSurface({ shape, height }: { shape: PatternShape; height: number }): ReactElement {
  const geometry = useDisposed(
    useMemo(() => {
      const surface = indexedGeometry(shape.positions, shape.triangles);
      surface.computeVertexNormals();
      return surface.setAttribute('level', new BufferAttribute(shape.levels, 1));
    }, [shape]),
  );
  const uniforms = useMemo(() => ({ colours: { value: colourTexture(shape.colours) } }), [shape.colours]);
  return (
    <mesh geometry={geometry} position-z={height} renderOrder={-1} onAfterRender={yieldToBody}>
      <shaderMaterial
        uniforms={uniforms}
        vertexShader={VERTEX_SHADER}
        fragmentShader={FRAGMENT_SHADER}
        side={DoubleSide}
      />
    </mesh>
  );
}
