/** Characteristic angle α = 180° − atan λ. */
export function characteristicAngleDeg(eigenvalue: number): number {
  return 180 - (Math.atan(eigenvalue) * 180) / Math.PI;
}

/** Modal significance 1/|1 + jλ|. */
export function modalSignificance(eigenvalue: number): number {
  return 1 / Math.hypot(1, eigenvalue);
}
