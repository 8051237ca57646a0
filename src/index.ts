/** The library, for Node. docs/reference/package.md describes it. */
export { parseDesign, type DesignDocument, type DesignInput } from './design/document.ts';
export { InputError } from './design/errors.ts';
export { withParameter } from './design/parameters.ts';
export { examples, findExample, type Example } from './examples/index.ts';
export type { ExportName, ExportOptions } from './export/request.ts';
export { importFile } from './formats/import/import-file.ts';
export type { ImportAnswers } from './formats/common/interview.ts';
export type { ImportOutcome } from './formats/import/outcome.ts';
export { loadDesign, type LoadedDesign } from './library/load.ts';
export type { Report } from './library/report.ts';
export { solve, type Solution, type SolveOptions, type WrittenFile } from './library/solve.ts';
