/** Closed forms for a perfectly conducting sphere at x = ka. */

/** x·jₙ and x·yₙ, each with its derivative. */
function riccatiBessel(n: number, x: number) {
  const regular = (order: number) => {
    let term = x;
    for (let i = 1; i <= order; i++) term *= x / (2 * i + 1);
    let sum = 0;
    for (let i = 1; i < 80; term *= (-x * x) / (2 * i * (2 * order + 2 * i + 1)), i++) sum += term;
    return sum;
  };
  let [below, singular] = [Math.sin(x), -Math.cos(x)];
  for (let i = 0; i < n; i++) [below, singular] = [singular, ((2 * i + 1) / x) * singular - below];
  return {
    j: regular(n),
    y: singular,
    dj: regular(n - 1) - (n / x) * regular(n),
    dy: below - (n / x) * singular,
  };
}

export function sphereEigenvalue(kind: 'TM' | 'TE', n: number, x: number) {
  const { j, y, dj, dy } = riccatiBessel(n, x);
  return kind === 'TM' ? -dy / dj : -y / j;
}

/** The Mie series for the monostatic cross-section, over πa². */
export function mieBackscatter(x: number) {
  let [re, im] = [0, 0];
  for (let n = 1; n < x + 12; n++) {
    for (const kind of ['TM', 'TE'] as const) {
      const value = sphereEigenvalue(kind, n, x);
      const weight = ((kind === 'TM' ? 1 : -1) * (-1) ** n * (2 * n + 1)) / (1 + value * value);
      re += weight;
      im -= weight * value;
    }
  }
  return (re * re + im * im) / (x * x);
}
