/** The drawing's view, its tool, and the shape that is half drawn. None of this is part of the design. */
import { create } from 'zustand';
import type { Expression } from '../../design/schema-parts.ts';
import type { Vec2, Vec3 } from '../../math/vec3.ts';
import { VIEWS, type Camera } from '../design/drawing/camera.ts';

export type ToolId =
  | 'select'
  | 'rectangle'
  | 'ellipse'
  | 'polygon'
  | 'slot'
  | 'wire'
  | 'loop'
  | 'fold'
  | 'bevel'
  | 'port'
  | 'load'
  | 'move'
  | 'rotate'
  | 'mirror'
  | 'repeat';

export type Values = Readonly<Record<string, Expression>>;

export interface Pointer {
  readonly pixel: Vec2;
  /** How many pixels away it still catches something: more for a finger. */
  readonly radius: number;
  /** Snapping is off. */
  readonly isFree: boolean;
  readonly hasShift: boolean;
}

export interface Snapped {
  readonly point: Vec3;
  /** What it has caught on, such as `Corner`; null on the grid or in the open. */
  readonly caught: string | null;
}

export interface Draft {
  readonly pointer: Pointer | null;
  /** The pointer's place in space. */
  readonly cursor: Snapped | null;
  /** Where a drag or the first of two clicks began. */
  readonly start: Vec3 | null;
  /** The points so far of a polygon or wire. */
  readonly entries: readonly { readonly values: Values; readonly point: Vec3 }[];
  /** Text that overrides the pointer, by field. */
  readonly typed: Readonly<Record<string, string>>;
  /** Why the last attempt to apply it failed. */
  readonly refusal: string | null;
}

export type PlaneName = 'xy' | 'xz' | 'yz';
/** A named plane at a distance from the origin, or the plane of the sheet with this id. */
export type PlaneChoice =
  { readonly name: PlaneName; readonly offset: Expression } | { readonly sheet: string };

interface EditorState {
  readonly tool: ToolId;
  readonly draft: Draft;
  readonly camera: Camera;
  /** Of the canvas, in pixels. */
  readonly size: Vec2;
  readonly plane: PlaneChoice;
  readonly snaps: boolean;
  readonly marquee: readonly [Vec2, Vec2] | null;
  /** Whether the camera is set up for the open design: not yet, by a stored view, or on the canvas itself. */
  readonly framing: 'none' | 'restored' | 'shown';
}

export const NO_DRAFT: Draft = {
  pointer: null,
  cursor: null,
  start: null,
  entries: [],
  typed: {},
  refusal: null,
};
export const FIRST_CAMERA: Camera = { ...VIEWS.Top, target: [0, 0, 0], zoom: 5000 };

export const useEditor = create<EditorState>(() => ({
  tool: 'select',
  draft: NO_DRAFT,
  camera: FIRST_CAMERA,
  size: [600, 400],
  plane: { name: 'xy', offset: 0 },
  snaps: true,
  marquee: null,
  framing: 'none',
}));

export function changeDraft(change: Partial<Draft>): void {
  useEditor.setState(({ draft }) => ({ draft: { ...draft, ...change } }));
}

/** Empty text hands the field back to the pointer. */
export function typeInDraft(key: string, text: string): void {
  changeDraft({ typed: { ...useEditor.getState().draft.typed, [key]: text }, refusal: null });
}
