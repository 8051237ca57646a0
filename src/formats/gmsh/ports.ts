/** The ports that a bare mesh names. */
import type { Circuitry, Port } from '../../design/circuitry.ts';
import { MAX_SITES } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { ZENITH } from '../../design/resolve-circuitry.ts';
import type { MeshPart } from '../../design/resolved.ts';
import { quote } from '../../design/text.ts';

export function portNumberOf(curve: string): number | undefined {
  const digits = /^port[ _-]?(\d+)$/i.exec(curve.trim())?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Each curve named `port1`, `port2`, … is a delta gap driven with 1 V. Undefined if there is none. */
export function circuitryOfMesh({ id: part, curves }: MeshPart): Circuitry | undefined {
  const numbered = curves
    .flatMap(({ name }) => {
      const number = portNumberOf(name);
      return number === undefined ? [] : [{ name, number }];
    })
    .sort((a, b) => a.number - b.number);
  if (numbered.length === 0) return undefined;
  if (numbered.length > MAX_SITES) throw new InputError(`a mesh may name at most ${MAX_SITES} ports`);
  const ports = numbered.map(({ name, number }, index): Port => {
    if (index > 0 && numbered[index - 1].number === number) {
      throw new InputError(
        `the physical curves ${quote(numbered[index - 1].name)} and ${quote(name)} are both port ${number}; rename one`,
      );
    }
    return {
      id: name,
      name,
      field: `ports[${index}]`,
      at: { kind: 'curve', part, curve: name },
      reversed: false,
      state: 'driven',
      voltage: { re: 1, im: 0 },
      reference: { re: 50, im: 0 },
    };
  });
  return { ports, loads: [], network: null, planeWave: null, conductivity: null, observation: ZENITH };
}
