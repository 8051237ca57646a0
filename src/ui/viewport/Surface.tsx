import { useMemo, type ReactElement } from 'react';
import { DoubleSide } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { vertexAt } from '../../math/vec3.ts';
import { drawingColours, useTheme } from '../shell/theme.ts';
import type { Body } from '../surface/body.ts';
import { BARE_METAL } from '../surface/colour-maps.ts';
import type { SurfaceValues } from '../surface/surface-values.ts';
import { colourTexture, indexedGeometry, useDisposed, useLevelledGeometry } from './three-resources.ts';

const VERTEX_SHADER = /* glsl */ `
  attribute float level;
  varying float vLevel;
  varying vec3 vEyePosition;
  void main() {
    vLevel = level;
    vEyePosition = (modelViewMatrix * vec4(position, 1.0)).xyz;
    gl_Position = projectionMatrix * vec4(vEyePosition, 1.0);
  }`;

// The level is interpolated before the look-up, so that a large triangle shows every colour in between.
const FRAGMENT_SHADER = /* glsl */ `
  uniform sampler2D colours;
  varying float vLevel;
  varying vec3 vEyePosition;
  void main() {
    float facing = abs(normalize(cross(dFdx(vEyePosition), dFdy(vEyePosition))).z);
    float shade = 0.72 + 0.28 * smoothstep(0.0, 0.75, facing);
    gl_FragColor = vec4(shade * texture2D(colours, vec2(vLevel, 0.5)).rgb, 1.0);
  }`;

/** Pushes the metal back a little, so that lines and arrows in its plane show from both sides. */
const BEHIND_LINES = {
  side: DoubleSide,
  polygonOffset: true,
  polygonOffsetFactor: 1.5,
  polygonOffsetUnits: 8,
};

interface ColouredSheetProps {
  positions: Float32Array;
  triangles: Uint32Array;
  /** Null for bare metal. */
  values: Pick<SurfaceValues, 'levels' | 'colours'> | null;
}

export function ColouredSheet({ positions, triangles, values }: ColouredSheetProps): ReactElement {
  const geometry = useLevelledGeometry(positions, triangles, values?.levels);
  const colours = values?.colours;
  const uniforms = useMemo(() => colours && { colours: { value: colourTexture(colours) } }, [colours]);
  return (
    <mesh geometry={geometry}>
      {uniforms ? (
        <shaderMaterial
          uniforms={uniforms}
          vertexShader={VERTEX_SHADER}
          fragmentShader={FRAGMENT_SHADER}
          {...BEHIND_LINES}
        />
      ) : (
        <meshBasicMaterial color={BARE_METAL} {...BEHIND_LINES} />
      )}
    </mesh>
  );
}

export function Surface({ body, values }: { body: Body; values: SurfaceValues | null }): ReactElement {
  const triangles = useMemo(
    () => Uint32Array.from(body.sheetTriangles.flatMap((triangle) => vertexAt(body.triangles, triangle))),
    [body],
  );
  return <ColouredSheet positions={body.positions} triangles={triangles} values={values} />;
}

/** No colour of the near field's map is close to it. */
const OVER_FIELD = '#1fb0cf';

export function MeshLines({ body, colour }: { body: Body; colour: string }): ReactElement {
  const geometry = useDisposed(useMemo(() => indexedGeometry(body.positions, body.edges), [body]));
  return (
    <lineSegments geometry={geometry}>
      <lineBasicMaterial color={colour} opacity={0.35} transparent depthWrite={false} />
    </lineSegments>
  );
}

/** Wider than WebGL's own lines can be, so that one deck of a fold stands out against another. */
export function Outline({ body, isOverField }: { body: Body; isOverField: boolean }): ReactElement {
  const { ink } = drawingColours[useTheme()];
  const color = isOverField ? OVER_FIELD : ink;
  const linewidth = body.flatNormal && !isOverField ? 1 : 1.8;
  // The material outlives the geometry, so that its shader is not compiled again for every draft.
  const material = useDisposed(
    useMemo(
      () => new LineMaterial({ color, linewidth, depthTest: !isOverField }),
      [color, linewidth, isOverField],
    ),
  );
  const geometry = useDisposed(
    useMemo(() => {
      const ends = [...body.outline].flatMap((vertex) => vertexAt(body.positions, vertex));
      return new LineSegmentsGeometry().setPositions(ends);
    }, [body]),
  );
  const lines = useMemo(() => new LineSegments2(geometry, material), [geometry, material]);
  return <primitive object={lines} visible={body.outline.length > 0} renderOrder={1} />;
}
