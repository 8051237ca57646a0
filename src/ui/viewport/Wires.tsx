/** Wires at a fixed width on screen, since at their true width they would vanish. */
import { useThree } from '@react-three/fiber';
import { useLayoutEffect, useMemo, type ReactElement } from 'react';
import { Color, SRGBColorSpace } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { dot, vertexAt } from '../../math/vec3.ts';
import { drawingColours, useTheme } from '../shell/theme.ts';
import type { Body } from '../surface/body.ts';
import { BARE_METAL, colourIndex } from '../surface/colour-maps.ts';
import type { SurfaceValues } from '../surface/surface-values.ts';
import { overwrite, useDisposed } from './three-resources.ts';

const RIM_PIXELS = 2;

/** Linear red, green and blue at each end of each segment. */
function endColours({ wires, triangles }: Body, values: SurfaceValues | null): Float32Array {
  const colours = new Float32Array(6 * wires.length);
  const colour = new Color(BARE_METAL);
  wires.forEach(({ triangle, weights }, segment) => {
    weights.forEach((end, side) => {
      if (values) {
        const levels = vertexAt(triangles, triangle).map((vertex) => values.levels[vertex]);
        const at = 4 * colourIndex(dot(end, vertexAt(levels, 0)));
        const { table } = values.colours;
        colour.setRGB(table[at] / 255, table[at + 1] / 255, table[at + 2] / 255, SRGBColorSpace);
      }
      colour.toArray(colours, 6 * segment + 3 * side);
    });
  });
  return colours;
}

interface WiresProps {
  body: Body;
  values: SurfaceValues | null;
  pixels: number;
  /** Shows the wires through a near-field plane. */
  isOverField: boolean;
}

export function Wires({ body, values, pixels, isOverField }: WiresProps): ReactElement {
  const invalidate = useThree((three) => three.invalidate);
  const color = drawingColours[useTheme()].muted;
  const depthTest = !isOverField;
  const geometry = useDisposed(
    useMemo(
      () =>
        new LineSegmentsGeometry()
          .setPositions(body.wires.flatMap(({ ends }) => ends.flat()))
          .setColors(endColours(body, null)),
      [body],
    ),
  );
  const rim = useDisposed(
    useMemo(
      () => new LineMaterial({ color, linewidth: pixels + RIM_PIXELS, depthTest, depthWrite: false }),
      [color, pixels, depthTest],
    ),
  );
  const core = useDisposed(
    useMemo(
      () => new LineMaterial({ vertexColors: true, linewidth: pixels, depthTest }),
      [pixels, depthTest],
    ),
  );
  const [rimLines, coreLines] = useMemo(
    () => [rim, core].map((material) => new LineSegments2(geometry, material)),
    [geometry, rim, core],
  );
  useLayoutEffect(() => {
    // The colours of both ends share one buffer.
    overwrite(geometry, 'instanceColorStart', endColours(body, values));
    invalidate();
  }, [geometry, body, values, invalidate]);
  return (
    <>
      <primitive object={rimLines} renderOrder={2} />
      <primitive object={coreLines} renderOrder={3} />
    </>
  );
}
