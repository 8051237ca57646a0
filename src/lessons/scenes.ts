/** From a step to the scenes that it starts on and asks about. */
import { parseDesign, type DesignDocument } from '../design/document.ts';
import { withParameter } from '../design/parameters.ts';
import type { Scene } from '../design/scene.ts';
import { findExample } from '../examples/index.ts';
import { memoised } from '../math/memoised.ts';
import type { Change, Settings, Setup, Step } from './lesson.ts';

function withSetting(document: DesignDocument, [name, value]: [string, Settings[string]]): DesignDocument {
  if (typeof value === 'number') return withParameter(document, name, String(value));
  const { ports, loads } = document;
  if (![...ports, ...loads].some(({ id }) => id === name))
    throw new Error(`There is no port or load “${name}”.`);
  return parseDesign({
    ...document,
    ports: ports.map((port) => (port.id === name ? { ...port, state: value } : port)),
    loads: loads.map((load) =>
      load.id === name ? { ...load, circuit: { ...load.circuit, on: value } } : load,
    ),
  });
}

function sceneOf(setup: Setup, change: Change = {}): Scene {
  const { controls = [] } = setup;
  const settings = { ...(change.example ? {} : setup.settings), ...change.settings };
  if ('explorer' in setup) {
    const entries = Object.entries(settings).map(([key, value]) => [
      key,
      typeof value === 'boolean' ? String(value) : value,
    ]);
    return { kind: 'explorer', id: setup.explorer, settings: Object.fromEntries(entries), controls };
  }
  const id = change.example ?? setup.example;
  const example = findExample(id);
  if (!example) throw new Error(`There is no example “${id}”.`);
  const document = Object.entries(settings).reduce(withSetting, example.document);
  return {
    kind: 'studio',
    example: id,
    document,
    view: { ...setup.view, frequencyHz: change.frequencyHz ?? setup.view?.frequencyHz },
    panels: setup.panels,
    sliders: controls.filter((control) => document.parameters.some(({ name }) => name === control)),
    switches: controls.filter((control) =>
      [...document.ports, ...document.loads].some((at) => at.id === control),
    ),
    tool: setup.tool,
  };
}

export interface StepScenes {
  /** Without what would give a prediction away. */
  readonly start: Scene;
  /** The same, once the prediction is committed. */
  readonly revealed: Scene;
  /** What a prediction is about, or the solution of a goal short of any tool's advice. */
  readonly asked: Scene;
}

/** The same objects at every call, since a scene is set up again whenever it is another. */
export const scenesOf = memoised(({ setup, task }: Step): StepScenes => {
  const start = sceneOf(setup);
  if (task.kind === 'goal') return { start, revealed: start, asked: sceneOf(setup, task.solution) };
  const { panels, view } = task.reveals ?? {};
  const open =
    'example' in setup
      ? { ...setup, panels: panels ?? setup.panels, view: { ...setup.view, ...view } }
      : setup;
  return {
    start: start.kind === 'explorer' ? { ...start, hidesReadings: !task.trial } : start,
    revealed: sceneOf(open),
    asked: sceneOf(open, task.trial),
  };
});
