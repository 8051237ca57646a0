/** How finely a design is meshed. */
import * as z from 'zod';

export const MESH_QUALITIES = ['draft', 'normal', 'fine'] as const;

export const meshSettings = z.strictObject({ quality: z.enum(MESH_QUALITIES).default('normal') });
