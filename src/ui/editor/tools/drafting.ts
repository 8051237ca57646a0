/** Choosing a tool, previewing what it would make, and applying it. */

import { InputError } from '../../../design/errors.ts';
import { orFault } from '../../../design/field-errors.ts';
import { resolveDesign } from '../../../design/resolve.ts';
import { formatFrequency } from '../../../design/units.ts';
import type { Edited } from '../../../editing/document/items.ts';
import { layoutOf, type Layout } from '../../../editing/parts/layout.ts';
import { distance, dot } from '../../../math/vec3.ts';
import { VIEWS } from '../../design/drawing/camera.ts';
import { select } from '../../design/selection-store.ts';
import { choosePlot } from '../../plots/plot-store.ts';
import { changeDesign, useDesign } from '../../session/design-store.ts';
import { tell } from '../../shell/messages.ts';
import { changeDraft, NO_DRAFT, useEditor, type Draft, type ToolId } from '../editor-store.ts';
import { currentScene, type Scene } from '../scene.ts';
import { choosePlane, isInWorkPlane, lookFrom } from '../view-commands.ts';
import { TOOLS } from './catalogue.ts';
import { isTyped, valuesOfFields, withTypedParameters, type Tool } from './tool.ts';

export interface Preview extends Edited {
  readonly layout: Layout;
}

/** No tool works on a design whose formulas cannot be evaluated. */
export const currentTool = (): Tool | null =>
  useDesign.getState().problem ? null : TOOLS[useEditor.getState().tool];

export function chooseTool(tool: ToolId): void {
  useEditor.setState({ tool, draft: NO_DRAFT });
  const { layout, projection, selection } = currentScene();
  const isSquareOn = layout.sheets.some(({ normal }) => Math.abs(dot(normal, projection.toward)) > 0.98);
  if (tool === 'fold' && isSquareOn) lookFrom(VIEWS.Oblique);
  if (tool !== 'slot') return;
  const selected = layout.sheets.find(({ part }) => selection.some((path) => path.startsWith(part.field)));
  const host = selected ?? layout.sheets.find(isInWorkPlane) ?? layout.sheets[0];
  if (host && !isInWorkPlane(host)) choosePlane({ sheet: host.part.id });
}

export function outcomeOf(tool: Tool, given: Scene, isFinal: boolean): Preview | InputError | null {
  return orFault(() => {
    const scene = withTypedParameters(given, tool.fields(given));
    const edited = tool.build(scene, valuesOfFields(scene, tool.fields(scene)), isFinal);
    return edited && { ...edited, layout: layoutOf(resolveDesign(edited.document)) };
  });
}

/** The text that carries over to the next point or corner. */
function lastingText(tool: Tool, scene: Scene): Draft['typed'] {
  const fields = tool.fields(scene).filter(({ key, isPerPoint }) => !isPerPoint && key in scene.draft.typed);
  return Object.fromEntries(fields.map(({ key }) => [key, scene.draft.typed[key]]));
}

/** Whether it went in. If not, the draft stays, with the reason. */
export function applyTool(): boolean {
  const [tool, scene] = [currentTool(), currentScene()];
  const outcome = tool && outcomeOf(tool, scene, true);
  if (outcome instanceof InputError) changeDraft({ refusal: outcome.message });
  if (!tool || !outcome || outcome instanceof InputError) return false;
  const repeats = useEditor.getState().tool === 'bevel';
  useEditor.setState(
    repeats
      ? { draft: { ...NO_DRAFT, typed: lastingText(tool, scene) } }
      : { tool: 'select', draft: NO_DRAFT },
  );
  changeDesign(tool.step, () => outcome.document);
  select(outcome.paths);
  const isFirstFeed = scene.document.ports.length === 0 && outcome.document.ports.length > 0;
  if (isFirstFeed) choosePlot('returnLoss');

  const { band } = outcome.layout.design;
  const [before, after] = [scene.document.band, outcome.document.band];
  if (band && (before.from !== after.from || before.to !== after.to)) {
    const range = [band.fromHz, band.toHz].map((hertz) => formatFrequency(hertz)).join(' to ');
    tell({ tone: 'note', text: `The band is now ${range}, to suit a body of this size.` });
  }
  return true;
}

/** Adds the point of a polygon or wire. One that repeats the last, or returns to the first, ends it. */
export function addPoint(): void {
  const [tool, scene] = [currentTool(), currentScene()];
  const { pointOf } = tool ?? {};
  if (!tool || !pointOf) return;
  const entry = orFault(() => {
    const named = withTypedParameters(scene, tool.fields(scene));
    const values = valuesOfFields(named, tool.fields(named));
    return { values, point: pointOf(named, values) };
  });
  if (entry instanceof InputError) return changeDraft({ refusal: entry.message });
  const { entries } = scene.draft;
  const repeats = (index: number): boolean =>
    distance(entry.point, entries[index].point) < 1e-6 * scene.pitch;
  const isLast = entries.length > 0 && repeats(entries.length - 1);
  const closes = entries.length > 1 && repeats(0);
  if (!isLast && (!closes || useEditor.getState().tool === 'wire'))
    changeDraft({
      entries: [...entries, entry],
      typed: lastingText(tool, scene),
      refusal: null,
      cursor: null,
    });
  if (closes || (isLast && entries.length > 1)) applyTool();
}

/** What Enter does. */
export function confirm(): void {
  const [tool, scene] = [currentTool(), currentScene()];
  if (!tool) return;
  const hasNewPoint = scene.draft.entries.length === 0 || isTyped(scene, 's', 't', 'x', 'y', 'z');
  if (tool.gesture === 'chain' && hasNewPoint) addPoint();
  else applyTool();
}

export function dropLastPoint(): boolean {
  const { entries } = useEditor.getState().draft;
  changeDraft({ entries: entries.slice(0, -1), refusal: null });
  return entries.length > 0;
}
