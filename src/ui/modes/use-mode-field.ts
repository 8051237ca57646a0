import type { ModeField } from '../../solver/results.ts';
import type { FieldsHook } from '../run/paced-fields.ts';
import { trackAt, type ListedMode } from './identities.ts';

/** Undefined before the first sample, and where the mode lies below the numeric floor. */
export function useModeField(mode: ListedMode | undefined, useFields: FieldsHook): ModeField | undefined {
  return useFields(({ fields }) => {
    if (!mode || !fields) return undefined;
    const track = trackAt(mode, fields.sample.frequencyHz);
    return fields.sample.modes.find((field) => field.id === track);
  });
}
