/** How a design is being looked at, as links, autosaves and lessons store it. Every key is optional. */
import * as z from 'zod';
import { expression, shortText } from './schema-parts.ts';

const modeId = z.int().min(1).max(100_000);
const modeIds = z.array(modeId).max(1000);
const vector = z.tuple([z.number(), z.number(), z.number()]);
const limits = z
  .tuple([z.number(), z.number()])
  .readonly()
  .refine(([low, high]) => low < high);
const choices = z.record(shortText, shortText);

/** A value that this release does not know falls back to the default, so a view never blocks its design. */
function lenient<T extends z.ZodType>(schema: T): z.ZodCatch<z.ZodOptional<T>> {
  return schema.optional().catch(undefined);
}

export const STAGES = ['draw', 'analyse', 'improve'] as const;
export const VIEW_SUBJECTS = ['current', 'charge', 'pattern', 'cuts', 'near field'] as const;

const viewSchema = z.object({
  stage: lenient(z.enum(STAGES)),
  drawing: lenient(
    z.object({
      /** Degrees, metres, and pixels a metre on a canvas of `size` pixels. */
      camera: z.object({
        azimuth: z.number(),
        elevation: z.number().min(-90).max(90),
        target: vector,
        zoom: z.number().min(1e-4).max(1e12),
      }),
      size: z.tuple([z.number().min(1), z.number().min(1)]),
      plane: z.union([
        z.object({ name: z.enum(['xy', 'xz', 'yz']), offset: expression }),
        z.object({ sheet: shortText }),
      ]),
      snaps: z.boolean(),
    }),
  ),
  frequencyHz: lenient(z.number().positive()),
  /** The selected mode, by id or by name. Without one, a fed design shows its total current. */
  mode: lenient(z.union([modeId, shortText])),
  tickedModes: lenient(modeIds),
  modeChoices: lenient(
    z.object({
      names: z.record(z.string().regex(/^\d+$/), shortText),
      hidden: modeIds,
      pinned: modeIds,
      identityOnTrack: z.record(z.string().regex(/^\d+$/), modeId),
      exchanges: z.array(
        z.object({
          modes: z.tuple([modeId, modeId]),
          frequencyHz: z.number().positive(),
          gapDeg: z.number(),
        }),
      ),
    }),
  ),
  /** By id, what each mode that is mentioned above looked like. */
  modeMarks: lenient(
    z.record(
      z.string().regex(/^\d+$/),
      z.object({ symmetryClass: shortText, anglesDeg: z.array(z.number()).length(5) }),
    ),
  ),
  /** `modes`, or a key of the plot catalogue such as `returnLoss`. */
  plot: lenient(shortText),
  /** The caption of the chosen view, by plot: `{ modes: 'Significance' }`. */
  plotViews: lenient(choices),
  /** The chosen port or pair, by kind. */
  plotPicks: lenient(choices),
  /** The frequencies in sight on the plots, in hertz, and whether their axis is logarithmic. */
  plotBand: lenient(limits),
  plotLog: lenient(z.boolean()),
  /** Vertical limits in unprefixed units, by plot or by plot and view: `{ returnLoss: [-30, 0], 'modes/Angle': … }`. */
  plotLimits: lenient(z.record(shortText, limits).readonly()),
  /** The names of the hidden curves, by plot. Hidden modes are in `modeChoices`. */
  plotHidden: lenient(z.record(shortText, z.array(z.string().max(1000)).max(1000).readonly()).readonly()),
  /** The frequencies of markers A and B, in hertz. */
  plotMarkers: lenient(z.array(z.number().positive()).max(2).readonly()),
  /** The caption of the tab under the plots. */
  table: lenient(shortText),
  subject: lenient(z.enum(VIEW_SUBJECTS)),
  showsArrows: lenient(z.boolean()),
  showsMesh: lenient(z.boolean()),
  /** In units of the body's radius, from its centre. */
  camera: lenient(z.object({ position: vector, target: vector })),
  /** Without a `camera`: the direction toward the eye, from which the body is fitted to the view. */
  side: lenient(vector.refine((side) => Math.abs(Math.hypot(...side) - 1) < 0.01)),
  /** The instant ωt. Without one, the peak over a period is shown. */
  phaseDeg: lenient(z.number()),
  measure: lenient(z.enum(['directivity', 'gain', 'realised gain', 'cross-section'])),
  polarisation: lenient(z.enum(['total', 'theta', 'phi', 'rhcp', 'lhcp', 'axial ratio'])),
  rangeDb: lenient(z.number().min(1).max(200)),
  cutPhiDeg: lenient(z.number().min(-360).max(360)),
  cutThetaDeg: lenient(z.number().min(0).max(180)),
  nearQuantity: lenient(z.enum(['electric', 'magnetic'])),
  nearPlane: lenient(z.object({ name: z.enum(['xy', 'xz', 'yz']), offset: z.number().min(-2).max(2) })),
});

export type ViewDocument = Partial<z.output<typeof viewSchema>>;
export type Stage = (typeof STAGES)[number];

/** Keeps what it understands of anything at all. */
export function parseView(input: unknown): ViewDocument {
  return viewSchema.safeParse(input).data ?? {};
}
