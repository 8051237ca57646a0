import { useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useMemo } from 'react';
import { BufferAttribute, BufferGeometry, DataTexture, LinearFilter } from 'three';
import { COLOUR_LEVELS, type ColourMap } from '../surface/colour-maps.ts';

export function indexedGeometry(positions: Float32Array, indices: Uint32Array): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

/** A geometry whose `level` attribute changes in place, which spares the GPU new buffers on every cursor move. */
export function useLevelledGeometry(
  positions: Float32Array,
  indices: Uint32Array,
  levels: Float32Array | undefined,
): BufferGeometry {
  const invalidate = useThree((three) => three.invalidate);
  const geometry = useDisposed(
    useMemo(
      () =>
        indexedGeometry(positions, indices).setAttribute(
          'level',
          new BufferAttribute(new Float32Array(positions.length / 3), 1),
        ),
      [positions, indices],
    ),
  );
  useLayoutEffect(() => {
    if (levels) overwrite(geometry, 'level', levels);
    invalidate();
  }, [geometry, levels, invalidate]);
  return geometry;
}

export function overwrite(geometry: BufferGeometry, name: string, values: Float32Array): void {
  const attribute = geometry.getAttribute(name);
  attribute.array.set(values);
  attribute.needsUpdate = true;
}

const textures = new Map<ColourMap, DataTexture>();

/** Left in sRGB and written out as it is, so that the surface matches its colour bar. */
export function colourTexture(colours: ColourMap): DataTexture {
  const known = textures.get(colours);
  if (known) return known;
  const texture = new DataTexture(colours.table, COLOUR_LEVELS, 1);
  texture.magFilter = texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  textures.set(colours, texture);
  return texture;
}

/** Draws a frame when `resource` is replaced, and frees the old one's memory on the GPU. */
export function useDisposed<T extends { dispose(): void }>(resource: T): T {
  const invalidate = useThree((three) => three.invalidate);
  useEffect(() => {
    invalidate();
    return () => resource.dispose();
  }, [resource, invalidate]);
  return resource;
}
