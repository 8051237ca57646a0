/** The type of what `cma-studio solve --json` prints. */
import type { Complex } from '../math/complex.ts';
import type { DrivenResult, Terminal } from '../solver/driven-results.ts';
import type { MeshCheck, ModalResult, Mode } from '../solver/results.ts';

/** With each complex number as a pair. */
type Paired<T> = T extends Complex
  ? readonly [re: number, im: number]
  : T extends object
    ? { readonly [Key in keyof T]: Paired<T[Key]> }
    : T;

type PortReport = Paired<Omit<Terminal, 'impedance'> & { inputOhm: Terminal['impedance'] }>;

/** docs/reference/command-line.md describes each key. A series has one entry for each of `frequenciesHz`. */
export interface Report extends Omit<ModalResult, 'modes' | 'driven'> {
  readonly name: string;
  readonly triangles: number;
  /** The sides of the box round the body. */
  readonly sizeMetres: readonly number[];
  readonly modes: readonly (Mode & { readonly resonancesHz: readonly number[] })[];
  readonly ports: readonly PortReport[];
  /** Null for a body with no port or plane wave. */
  readonly driven:
    | (Paired<Omit<DrivenResult, 'frequenciesHz' | 'ports' | 'networkInput'>> & {
        readonly networkInput: PortReport | null;
      })
    | null;
  readonly meshCheck?: MeshCheck;
  /** Signs, normalisation and units, in words. */
  readonly conventions: Readonly<Record<string, string>>;
}
