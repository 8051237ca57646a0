/** What the optimiser may vary, and what it aims for. */
import * as z from 'zod';

export const optimisation = z.strictObject({});
