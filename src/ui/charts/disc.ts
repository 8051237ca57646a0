/** The unit disc of a polar or Smith chart, in the pixels of its square. */
import type { PointerEvent } from 'react';
import type { Complex } from '../../math/complex.ts';
import type { Pixel } from './targets.ts';

export interface Disc {
  readonly side: number;
  readonly radius: number;
  readonly rem: number;
  readonly pixelOf: (place: Complex) => Pixel;
  /** Of an event on the square. */
  readonly placeOf: (event: PointerEvent) => Complex;
}

/** `rimRoom` is for the labels round the rim, in rems. */
export function discOf(side: number, rem: number, rimRoom: number): Disc {
  const middle = side / 2;
  const radius = middle - Math.round(Math.min(rimRoom * rem, middle / 2));
  return {
    side,
    radius,
    rem,
    pixelOf: ({ re, im }) => [middle + radius * re, middle - radius * im],
    placeOf: ({ currentTarget, clientX, clientY }) => {
      const { left, top } = currentTarget.getBoundingClientRect();
      return { re: (clientX - left - middle) / radius, im: (top + middle - clientY) / radius };
    },
  };
}
