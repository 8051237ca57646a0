/** An instructor's sequence of views with captions. docs/reference/links.md has the format. */
import * as z from 'zod';
import { parseDesign } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { PANELS, type Scene } from '../../design/scene.ts';
import { schemaError } from '../../design/schema-messages.ts';
import { shortText } from '../../design/schema-parts.ts';
import { parseView } from '../../design/view.ts';

const SEQUENCE_VERSION = 1;
export const MAX_SLIDES = 200;
export const MAX_CAPTION_LENGTH = 2000;

export interface Slide {
  /** Plain text. */
  readonly caption: string;
  readonly scene: Scene;
}

export interface Sequence {
  readonly title: string;
  readonly slides: readonly Slide[];
}

const scene = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('studio'),
    document: z.unknown(),
    example: shortText.optional(),
    view: z.unknown().optional(),
    panels: z.array(z.enum(PANELS)).default(['body', 'plots', 'cursor']),
    sliders: z.array(shortText).default([]),
  }),
  z.object({
    kind: z.literal('explorer'),
    id: shortText,
    settings: z.record(shortText, z.union([shortText, z.number()])).default({}),
  }),
]);

const sequenceSchema = z.object({
  sequence: z.literal(SEQUENCE_VERSION),
  title: shortText.default('Untitled lecture'),
  slides: z
    .array(z.object({ caption: z.string().max(MAX_CAPTION_LENGTH).default(''), scene }))
    .max(MAX_SLIDES),
});

function parseScene(given: z.output<typeof scene>, index: number): Scene {
  if (given.kind === 'explorer') return given;
  try {
    return { ...given, document: parseDesign(given.document), view: parseView(given.view) };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`the design of slide ${index + 1}: ${error.message}`)
      : error;
  }
}

export function parseSequence(input: unknown): Sequence {
  const version: unknown = Reflect.get(Object(input), 'sequence');
  if (typeof version === 'number' && version > SEQUENCE_VERSION)
    throw new InputError('this lecture was made by a newer CMA Studio; update this one to open it');
  if (version === undefined) throw new InputError('this is not a lecture');
  const parsed = sequenceSchema.safeParse(input);
  if (!parsed.success) throw schemaError(parsed.error.issues, input);
  const { title, slides } = parsed.data;
  return {
    title,
    slides: slides.map((slide, index) => ({ ...slide, scene: parseScene(slide.scene, index) })),
  };
}

/** As files, links and the browser's storage hold it. */
export function storedSequence({ title, slides }: Sequence): object {
  return { sequence: SEQUENCE_VERSION, title, slides };
}

/** A quick look that tells a lecture from a design, in whatever order its keys stand. */
export function looksLikeSequence(text: string): boolean {
  return text.trimStart().startsWith('{') && /"sequence"\s*:\s*\d/.test(text) && /"slides"\s*:/.test(text);
}
