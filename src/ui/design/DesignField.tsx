import { Link2, Variable } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useRun } from '../run/run-store.ts';
import type { CircuitField } from '../session/circuit-fields.ts';
import { changeDesign, revertField, typeInField, useDesign } from '../session/design-store.ts';
import { blamedField, faultsOf, pathOfKey, type Edit } from '../session/edits.ts';
import { wordFault } from '../session/fault-wording.ts';
import type { FieldValue } from '../session/field-values.ts';
import { offersFor, readingsFor, withPromoted, withUnlinked } from './offers.ts';
import { applyMend } from './problems-store.ts';
import { orTell } from './selection-commands.ts';

interface DesignFieldProps {
  label: string;
  fullLabel?: string;
  shown: FieldValue;
  suffix?: string;
  /** Where it stands in the document, if it can be tied to a parameter. */
  field?: CircuitField;
}

/** A button that is about to vanish hands the focus back to its box. */
function refocusBox(button: Element): void {
  button.closest('.field')?.querySelector('input')?.focus();
}

function Offers({
  edit,
  shown,
  path,
}: {
  edit: Edit;
  shown: FieldValue;
  path?: string;
}): ReactElement | null {
  const document = useDesign((state) => state.document);
  const offers = useMemo(
    () => [
      ...readingsFor(document, edit).map((text) => ({
        label: text,
        run: () => typeInField({ ...edit, text }),
      })),
      ...offersFor(document, edit, shown, path).map((mend) => ({
        label: mend.label,
        run: () => applyMend(mend),
      })),
    ],
    [document, edit, shown, path],
  );
  if (offers.length === 0) return null;
  return (
    <div className="offers" role="group" aria-label="Did you mean">
      {offers.map(({ label, run }) => (
        <Button
          key={label}
          className="small"
          onClick={({ currentTarget }) => {
            refocusBox(currentTarget);
            run();
          }}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

function LinkButton({
  field,
  shown,
  name,
}: {
  field: CircuitField;
  shown: FieldValue;
  name: string;
}): ReactElement | null {
  const { link, value, isDerived } = shown;
  if (Number.isNaN(value) || (isDerived && !link)) return null;
  const label = link ? `Unlink ${name}` : `Make ${name} a parameter`;
  const toggle = (): void =>
    changeDesign(label, (document) =>
      link ? withUnlinked(document, field) : withPromoted(document, field, value, name),
    );
  return (
    <button
      type="button"
      className={link ? 'field-action linked' : 'field-action'}
      aria-label={label}
      title={
        link
          ? `This is the parameter ${link.name}. Click to unlink it.`
          : 'Make this a parameter, with a slider'
      }
      // Tab goes from value to value. By keyboard, typing a new name makes the parameter.
      tabIndex={link ? 0 : -1}
      onPointerDown={(event) => event.preventDefault()}
      onClick={() => orTell(toggle)}
    >
      {link ? <Link2 aria-hidden /> : <Variable aria-hidden />}
    </button>
  );
}

/** A text box bound to one field of the document, with any complaint about it, the solver's included. */
export function DesignField({ label, fullLabel, shown, suffix, field }: DesignFieldProps): ReactElement {
  const { key, text, unit } = shown;
  const refusal = useDesign(({ refused }) => refused.find((other) => other.key === key));
  const fault = useDesign((state) => {
    const path = pathOfKey(state.document, key);
    const found = faultsOf(state).find((other) => other.field === path);
    return found && wordFault(found, state.document, path);
  });
  const lastEdited = useDesign((state) => state.lastEdited);
  // A fault in an item's own field is told in the list of problems, just above it.
  const failure = useRun(({ status }) =>
    status.kind === 'failed' && !key.startsWith('field ') && blamedField(status.field, lastEdited) === key
      ? status.message
      : undefined,
  );
  const isOptional = field?.placeholder !== undefined;
  const doubtful = refusal ?? (fault === undefined ? undefined : { key, text, unit });
  return (
    <TextField
      label={label}
      fullLabel={fullLabel}
      value={refusal?.text ?? text}
      suffix={suffix}
      placeholder={field?.placeholder}
      problem={refusal?.message ?? fault ?? failure}
      action={field && <LinkButton field={field} shown={shown} name={fullLabel ?? label} />}
      onCommit={(typed) =>
        typed.trim() === shown.link?.name && field
          ? revertField(key)
          : typeInField({ key, text: typed, unit, isOptional })
      }
      onRevert={() => revertField(key)}
    >
      {doubtful && <Offers edit={doubtful} shown={shown} path={field?.path} />}
    </TextField>
  );
}
