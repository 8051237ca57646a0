/** The compiled kernels. Each is described where it is defined, in ./assembly. */
import { KERNELS_BASE64 } from './binary.generated.ts';

type Procedure = (...addressesAndNumbers: number[]) => void;
type Calculation = (...addressesAndNumbers: number[]) => number;

interface Kernels extends WebAssembly.Exports {
  readonly memory: WebAssembly.Memory;
  readonly heapBase: () => number;
  readonly addCombination: Procedure;
  readonly multiplyAdd: Procedure;
  readonly factorSymmetric: Procedure;
  readonly solveLower: Procedure;
  readonly solveDiagonal: Procedure;
  readonly solveUpper: Procedure;
  readonly reduceColumn: Calculation;
  readonly diagonaliseTridiagonal: Calculation;
  readonly applyReflectors: Procedure;
  readonly integratePairs: Procedure;
  readonly addCorrections: Procedure;
  readonly keepUpperPairs: Procedure;
  readonly combineImages: Procedure;
  readonly scatterRow: Procedure;
  readonly foldToUpper: Procedure;
  readonly boundTriangle: Procedure;
  readonly correctNearPairs: Calculation;
  readonly integrateWaves: Procedure;
  readonly scatterWaves: Procedure;
  readonly sumFarFields: Procedure;
}

function instantiate(): Kernels {
  const binary = Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0));
  if (!WebAssembly.validate(binary)) {
    throw new Error('The solver needs WebAssembly SIMD, which this browser lacks. Use a current browser.');
  }
  return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as Kernels;
}

let instance: Kernels | undefined;

export function kernels(): Kernels {
  return (instance ??= instantiate());
}
