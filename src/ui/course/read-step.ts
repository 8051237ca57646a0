/** All the readings of a step in one scene. */
import { evaluateParameters } from '../../design/parameters.ts';
import type { Scene } from '../../design/scene.ts';
import type { Value, Values } from '../../lessons/conditions.ts';
import type { Step } from '../../lessons/lesson.ts';
import { amountOf, parameterValue } from '../session/field-values.ts';
import type { Readouts } from '../theory/definition.ts';
import { withSymbol } from '../theory/notation.ts';
import { readResult, type Solved } from './read-result.ts';
import { shortened, worded } from './wording.ts';

type Entry = [name: string, value: Value];

/** Those that come from explorers, which load on first use and may run a solver of their own. */
export async function readClosedForms({ readings }: Step, scene: Scene): Promise<Values> {
  const entries: Entry[] = [];
  const views = new Map<string, Readouts>();
  const own = scene.kind === 'explorer' ? scene : undefined;
  for (const [name, quantity] of Object.entries(readings)) {
    if (quantity.kind !== 'closed form' && !(own && quantity.kind === 'setting')) continue;
    const { findExplorer, readExplorer } = await import('../theory/registry.ts');
    if (quantity.kind === 'setting') {
      const control = findExplorer(own?.id ?? '')?.controls.find(({ key }) => key === quantity.name);
      const value = Number(own?.settings[quantity.name]);
      const unit = control?.kind === 'slider' ? control.unit : undefined;
      entries.push([name, { value, text: withSymbol(String(value), unit) }]);
      continue;
    }
    const { explorer = own?.id ?? '', reading } = quantity;
    const settings = { ...(explorer === own?.id && own.settings), ...quantity.with };
    const key = JSON.stringify([explorer, settings]);
    const view = views.get(key) ?? (await readExplorer(explorer, settings));
    views.set(key, view);
    entries.push([name, shortened(view[reading])]);
  }
  return Object.fromEntries(entries);
}

/** Those that come from the studio's solver, with the cursor where the scene has it. */
export function readStudio({ readings }: Step, scene: Scene, solved: Solved | null): Values {
  if (scene.kind !== 'studio' || !solved) return {};
  const entries = Object.entries(readings).flatMap(([name, quantity]): Entry[] => {
    if (quantity.kind === 'closed form' || quantity.kind === 'ratio') return [];
    if (quantity.kind !== 'setting')
      return [[name, readResult(quantity, solved, scene.view.frequencyHz ?? 0)]];
    return evaluateParameters(scene.document)
      .filter((parameter) => parameter.name === quantity.name)
      .map((parameter) => parameterValue(parameter))
      .map((field) => [name, { value: field.value, text: amountOf(field) }]);
  });
  return Object.fromEntries(entries);
}

/** Under the names that the step's texts and conditions use, with its ratios worked out. */
export function joinValues({ readings }: Step, start: Values, reached: Values = {}): Values {
  const started = Object.entries(start).map(([name, value]): Entry => [`start.${name}`, value]);
  const values: Record<string, Value | undefined> = { ...Object.fromEntries(started), ...reached };
  const ratios = Object.entries(readings).flatMap(([name, quantity]): Entry[] => {
    if (quantity.kind !== 'ratio') return [];
    const [of, per] = [values[quantity.of]?.value, values[quantity.per]?.value];
    return [[name, worded('ratio', typeof of === 'number' && per ? of / per : null)]];
  });
  return { ...Object.fromEntries([...started, ...ratios]), ...reached };
}
