/** Every effect, in the order of the thesis. */
import './bodies.ts';
import './loops.ts';
import './monopoles.ts';
import './notches.ts';
import './chassis.ts';

export { effects, solved } from './effects.ts';
