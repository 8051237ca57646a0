/** In radians. */
export const TURN: number = 2 * Math.PI;
export const DEGREE: number = Math.PI / 180;

export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
