/** Settings come from addresses and lessons as well as from controls, so all are checked here. */
import type { Range } from '../../analytic/ranges.ts';
import { clamp } from '../../math/scalars.ts';
import type { ChoiceControl, Control, ExplorerDefinition, Settings, SliderControl } from './definition.ts';

export type GivenSettings = Readonly<Record<string, number | string | undefined>>;

export function slider(
  key: string,
  label: string,
  range: Range,
  initial: number,
  more: Pick<SliderControl, 'unit' | 'limits'> = {},
): SliderControl {
  return { kind: 'slider', key, label, ...range, initial, ...more };
}

export function choice(
  key: string,
  label: string,
  options: Readonly<Record<string, string>>,
  initial: string = Object.keys(options)[0],
): ChoiceControl {
  return { kind: 'choice', key, label, options, initial };
}

export function rangeOf(control: SliderControl, settings: Settings): Range {
  const { min, max, step } = control;
  return { min, max, step, ...control.limits?.(settings) };
}

/** The controls, and the two angles that dragging a picture sets. */
function settable({ controls, eye }: ExplorerDefinition): readonly Control[] {
  if (!eye) return controls;
  return [
    ...controls,
    slider('azimuth', 'Azimuth', { min: -180, max: 180, step: 1 }, eye[0]),
    slider('elevation', 'Elevation', { min: -90, max: 90, step: 1 }, eye[1]),
  ];
}

function settle(control: Control, given: GivenSettings[string], earlier: Settings): number | string {
  if (control.kind === 'choice')
    return Object.hasOwn(control.options, given ?? '') ? String(given) : control.initial;
  const { min, max, step } = rangeOf(control, earlier);
  const asked = given === '' || !Number.isFinite(Number(given)) ? control.initial : Number(given);
  return clamp(step === 1 ? Math.round(asked) : asked, min, max);
}

/** A missing or unknown value takes its default, and a number is brought within its range. */
export function completeSettings(explorer: ExplorerDefinition, given: GivenSettings = {}): Settings {
  const settings: Record<string, number | string> = {};
  for (const control of settable(explorer))
    settings[control.key] = settle(control, given[control.key], settings);
  return settings;
}

/** Those that differ from their defaults, for an address. */
export function changedSettings(explorer: ExplorerDefinition, settings: Settings): Record<string, string> {
  const changed = settable(explorer).filter(({ key, initial }) => settings[key] !== initial);
  return Object.fromEntries(changed.map(({ key }) => [key, String(settings[key])]));
}

/** The sliders' settings, typed as numbers. */
export function numbersOf(settings: Settings): Readonly<Record<string, number>> {
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, Number(value)]));
}
