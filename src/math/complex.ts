export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };

/** Exact at multiples of 90°, so that opposed sources cancel to zero. */
export function phasor(amplitude: number, radians: number): Complex {
  const [re, im] = [Math.cos(radians), Math.sin(radians)].map((part) =>
    Math.abs(part) < 1e-14 ? 0 : amplitude * part,
  );
  return { re, im };
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtract(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function divide(a: Complex, b: Complex): Complex {
  const square = squaredMagnitude(b);
  return { re: (a.re * b.re + a.im * b.im) / square, im: (a.im * b.re - a.re * b.im) / square };
}

export function reciprocal({ re, im }: Complex): Complex {
  const square = re * re + im * im;
  return { re: re / square, im: -im / square };
}

export function scale(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

export function conjugate(a: Complex): Complex {
  return { re: a.re, im: -a.im };
}

export function squaredMagnitude(a: Complex): number {
  return a.re * a.re + a.im * a.im;
}

export function magnitude(a: Complex): number {
  return Math.sqrt(squaredMagnitude(a));
}

/** In radians, from −π to π. */
export function phase(a: Complex): number {
  return Math.atan2(a.im, a.re);
}

/** Σ aᵢ·bᵢ, with neither conjugated. */
export function dot(a: readonly Complex[], b: readonly Complex[]): Complex {
  let [re, im] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    re += a[i].re * b[i].re - a[i].im * b[i].im;
    im += a[i].re * b[i].im + a[i].im * b[i].re;
  }
  return { re, im };
}
