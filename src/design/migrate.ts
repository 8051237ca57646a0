/** The one step that brings a saved document up to the current version. */
import { fieldError } from './field-errors.ts';
import { describeValue } from './schema-messages.ts';

type RawDocument = Readonly<Record<string, unknown>>;
export type Migration = (document: RawDocument) => RawDocument;

/** Entry i rewrites version i + 1 as version i + 2. Append one whenever a change would break saved files. */
const MIGRATIONS: readonly Migration[] = [];

export const DESIGN_VERSION = 1;

export function migrate(document: RawDocument, migrations: readonly Migration[] = MIGRATIONS): RawDocument {
  const current = migrations.length + 1;
  const { version } = document;
  if (version === undefined) {
    throw fieldError('version', `missing; a design document starts with "version": ${current}`);
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw fieldError('version', `expected a whole number from 1, not ${describeValue(version)}`);
  }
  if (version > current) {
    throw fieldError(
      'version',
      `this design is of version ${version}, and this CMA Studio reads up to version ${current}; update it to open the design`,
    );
  }
  return {
    ...migrations.slice(version - 1).reduce((older, step) => step(older), document),
    version: current,
  };
}
