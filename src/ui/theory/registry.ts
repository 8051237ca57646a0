/** Every explorer, in the order of the thesis. */
import type { ExplorerDefinition, Readouts } from './definition.ts';
import {
  circularCavityExplorer,
  rectangularCavityExplorer,
  sphericalCavityExplorer,
} from './explorers/cavities.ts';
import { cylinderCurrents, cylinderImpedance } from './explorers/cylinder.ts';
import { discModes } from './explorers/disc-modes.ts';
import { loopModes } from './explorers/loop-modes.ts';
import { mathieuFunctions } from './explorers/mathieu-functions.ts';
import { sphereCurrents, sphereImpedance } from './explorers/sphere.ts';
import { sphereModes } from './explorers/sphere-modes.ts';
import { spherePolesExplorer } from './explorers/sphere-poles.ts';
import { spheroidalFunctions, spheroidCurrents } from './explorers/spheroid.ts';
import { stripModes } from './explorers/strip-modes.ts';
import { completeSettings, type GivenSettings } from './settings.ts';

export const SECTION_TITLES: Readonly<Record<string, string>> = {
  '2.2': 'Sphere',
  '2.3': 'Spheroid and disc',
  '2.4': 'Elliptic cylinder and strip',
  '3.2': 'Internal resonances',
  '3.3': 'External resonances',
  '3.4': 'Characteristic modes',
  '3.5': 'Modes and wave functions',
  '4.2': 'Wire loop',
};

export const explorers: readonly ExplorerDefinition[] = [
  sphereCurrents,
  sphereImpedance,
  spheroidalFunctions,
  spheroidCurrents,
  mathieuFunctions,
  cylinderCurrents,
  cylinderImpedance,
  rectangularCavityExplorer,
  circularCavityExplorer,
  sphericalCavityExplorer,
  spherePolesExplorer,
  discModes,
  sphereModes,
  stripModes,
  loopModes,
];

export function findExplorer(id: string): ExplorerDefinition | undefined {
  return explorers.find((explorer) => explorer.id === id);
}

/** Readings without a component. It waits for the solver where there is one, so it also solves a step ahead. */
export async function readExplorer(id: string, given?: GivenSettings): Promise<Readouts> {
  const explorer = findExplorer(id);
  if (!explorer) throw new Error(`There is no closed form called “${id}”.`);
  const settings = completeSettings(explorer, given);
  return ((await explorer.solve?.(settings, () => {})) ?? explorer.view(settings)).readings;
}
