/** Associated Legendre functions with ∫P̄² dx = 1 and no Condon–Shortley sign. */
import type { Sloped } from './numerics.ts';

/** aₙ in x·P̄ₙ = aₙ₊₁P̄ₙ₊₁ + aₙP̄ₙ₋₁. */
export function legendreCoupling(m: number, n: number): number {
  return n <= m ? 0 : Math.sqrt((n * n - m * m) / (4 * n * n - 1));
}

/** Pₙᵐ / P̄ₙᵐ. */
export function legendreNorm(m: number, n: number): number {
  let square = 2 / (2 * n + 1);
  for (let factor = n - m + 1; factor <= n + m; factor++) square *= factor;
  return Math.sqrt(square);
}

/** P̄ₙᵐ(cos θ) with its derivative by θ, for n = m … `top`. Entry 0 is n = m. */
export function legendreTable(m: number, top: number, theta: number): Sloped[] {
  const [x, sine] = [Math.cos(theta), Math.sin(theta)];
  let lead = Math.SQRT1_2;
  for (let i = 1; i <= m; i++) lead *= Math.sqrt((2 * i + 1) / (2 * i));
  const table = [{ value: lead * sine ** m, slope: m === 0 ? 0 : lead * m * x * sine ** (m - 1) }];
  for (let n = m; n < top; n++) {
    const [now, below] = [table[n - m], table[Math.max(0, n - m - 1)]];
    const [lower, upper] = [legendreCoupling(m, n), legendreCoupling(m, n + 1)];
    table.push({
      value: (x * now.value - lower * below.value) / upper,
      slope: (x * now.slope - sine * now.value - lower * below.slope) / upper,
    });
  }
  return table;
}

/** P̄ₙᵐ(cos θ) with its derivative by θ. */
export function legendre(m: number, n: number, theta: number): Sloped {
  return legendreTable(m, n, theta)[n - m];
}
