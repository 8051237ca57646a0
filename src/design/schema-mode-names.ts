/** Names that a design gives its modes. */
import * as z from 'zod';
import { shortText } from './schema-parts.ts';

export const modeNames = z.array(z.strictObject({ name: shortText }));
