// AssemblyScript. Addresses and strides are in bytes, matrices are row-major, and the caller owns all memory.
export { addCombination } from './vector';
export { multiplyAdd } from './multiply';
export { factorSymmetric } from './factor';
export { solveLower, solveDiagonal, solveUpper } from './substitute';
export { reduceColumn, diagonaliseTridiagonal, applyReflectors } from './eigen';
export { integratePairs } from './pairs';
export { addCorrections, keepUpperPairs, combineImages, scatterRow, foldToUpper } from './fill';
export { boundTriangle, correctNearPairs } from './near';
export { integrateWaves, scatterWaves, sumFarFields } from './waves';

/** The first address that static data leaves free. */
export function heapBase(): usize {
  return __heap_base;
}
