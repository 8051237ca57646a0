/** Where the closed forms are known to hold their digits. The sliders and the tests both take their travel from here. */

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

function range(min: number, max: number, step: number): Range {
  return { min, max, step };
}

export const SPHERE: Readonly<Record<'degree' | 'size' | 'poleDegree', Range>> = {
  degree: range(1, 6, 1),
  /** ka or kr. */
  size: range(0.1, 10, 0.01),
  poleDegree: range(1, 8, 1),
};

export const SPHEROID: Readonly<Record<'degree' | 'c' | 'xi', Range>> = {
  degree: range(0, 5, 1),
  c: range(0.1, 8, 0.05),
  xi: range(0, 3, 0.01),
};

export const MATHIEU: Readonly<Record<'order' | 's' | 'xi' | 'width', Range>> = {
  order: range(0, 6, 1),
  s: range(0.01, 25, 0.01),
  xi: range(0, 3, 0.01),
  /** Of a strip, in wavelengths. It keeps s within its own range. */
  width: range(0.07, 3, 0.01),
};

export const CAVITY: Readonly<Record<'index' | 'lengthMm', Range>> = {
  index: range(0, 4, 1),
  lengthMm: range(20, 150, 1),
};

export const LOOP: Readonly<Record<'harmonic' | 'radiusMm' | 'wireDiameterMm' | 'megahertz', Range>> = {
  harmonic: range(0, 4, 1),
  radiusMm: range(50, 150, 0.5),
  wireDiameterMm: range(0.2, 4, 0.1),
  megahertz: range(50, 1400, 5),
};
