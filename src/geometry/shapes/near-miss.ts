import type { Vec3 } from '../../math/vec3.ts';

/** Outlines pass so close to each other that the working tolerance cannot tell whether they meet. */
export class NearMiss extends Error {
  override readonly name: string = 'NearMiss';

  constructor(readonly at: Vec3) {
    super(`Outlines nearly meet at ${at.join(', ')}`);
  }
}
