import { useMemo, type ReactElement } from 'react';
import { Color, CustomBlending, DoubleSide, OneFactor } from 'three';
import { drawingColours, useTheme } from '../shell/theme.ts';

const VERTEX_SHADER = /* glsl */ `
  varying vec2 vPlace;
  void main() {
    vPlace = 2.0 * uv - 1.0;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

// It fades out rather than ends, since it is infinite.
const FRAGMENT_SHADER = /* glsl */ `
  uniform vec3 colour;
  varying vec2 vPlace;
  void main() {
    vec2 cells = 8.0 * vPlace;
    vec2 pixelsToLine = abs(fract(cells + 0.5) - 0.5) / fwidth(cells);
    float line = 1.0 - min(1.0, min(pixelsToLine.x, pixelsToLine.y));
    float opacity = (0.16 + 0.16 * line) * (1.0 - smoothstep(0.3, 1.0, length(vPlace)));
    gl_FragColor = vec4(opacity * colour, opacity);
  }`;

/** Drawn first and without depth, so that it never hides the body, even from below. */
export function Ground({ height, radius }: { height: number; radius: number }): ReactElement {
  const { muted } = drawingColours[useTheme()];
  const uniforms = useMemo(() => ({ colour: { value: new Color(muted).convertLinearToSRGB() } }), [muted]);
  return (
    <mesh position-z={height} scale={radius} renderOrder={-2}>
      <planeGeometry args={[2, 2]} />
      <shaderMaterial
        key={muted}
        uniforms={uniforms}
        vertexShader={VERTEX_SHADER}
        fragmentShader={FRAGMENT_SHADER}
        side={DoubleSide}
        blending={CustomBlending}
        blendSrc={OneFactor}
        depthWrite={false}
      />
    </mesh>
  );
}
