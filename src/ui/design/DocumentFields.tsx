/** What belongs to the design as a whole. */
import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { withValue } from '../../design/paths.ts';
import type { LengthUnit } from '../../design/units.ts';
import { withLengthUnit } from '../../editing/commands/length-unit.ts';
import { Button } from '../controls/Button.tsx';
import { ExampleNotes } from '../examples/ExampleNotes.tsx';
import { changeDesign, restoreExample, useDesign } from '../session/design-store.ts';
import { Section } from './Section.tsx';
import { orTell } from './selection-commands.ts';
import { CheckedSetting, ChoiceField } from './SettingFields.tsx';

const UNITS = { um: 'µm', mm: 'mm', cm: 'cm', m: 'm', mil: 'mil', in: 'inch', ft: 'foot' };
const LONGEST_DESCRIPTION = 10_000;

export function AboutExample(): ReactElement | null {
  const example = useDesign((state) => state.example);
  const isEdited = useDesign(
    ({ document }) => example !== null && JSON.stringify(document) !== JSON.stringify(example.document),
  );
  if (!example) return null;
  return (
    <Section title="About this example">
      <ExampleNotes />
      {isEdited && (
        <Button className="small" onClick={restoreExample}>
          <RotateCcw aria-hidden /> Restore the example
        </Button>
      )}
    </Section>
  );
}

export function DocumentFields(): ReactElement {
  const { name, description = '', lengthUnit } = useDesign((state) => state.document);
  const setUnit = (unit: LengthUnit): void =>
    orTell(() => changeDesign('Change the unit of length', (document) => withLengthUnit(document, unit)));
  const describe = (text: string): void =>
    changeDesign('Change description', (document) => withValue(document, 'description', text || undefined));
  return (
    <>
      <ChoiceField<LengthUnit>
        owner="Design"
        label="Lengths in"
        options={UNITS as Record<LengthUnit, string>}
        value={lengthUnit}
        onChange={setUnit}
      />
      <CheckedSetting
        owner="Design"
        label="Title"
        value={name}
        change={(document, text) => ({ ...document, name: text || 'Untitled' })}
      />
      <textarea
        key={description}
        aria-label="Design description"
        placeholder="Description"
        rows={3}
        maxLength={LONGEST_DESCRIPTION}
        defaultValue={description}
        onBlur={({ target }) => target.value !== description && describe(target.value)}
      />
    </>
  );
}
