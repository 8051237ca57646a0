/** Makes a checkout ready to build: packages installed, kernels compiled. Quick when both are fresh. */
import { ensureDependencies } from './dependencies.mjs';
import { attempt, fail } from './run.mjs';

ensureDependencies();
if (!attempt(process.execPath, ['scripts/build-kernels.mjs']))
  fail('The solver kernels could not be compiled.');
