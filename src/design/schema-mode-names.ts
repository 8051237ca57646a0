/** Names that a design gives its modes, each with a sketch of the current that earns it. */
import * as z from 'zod';
import { shortText } from './schema-parts.ts';

export const modeNames = z.array(z.strictObject({ name: shortText }));

export type ModeNames = Readonly<z.output<typeof modeNames>>;
