import type { LucideIcon } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { CircuitField } from './circuit-fields.ts';
import { useDesign } from './design-store.ts';
import { fieldValue } from './field-values.ts';
import { ItemProblem, useFault } from './ItemProblem.tsx';

interface ItemProps {
  icon: LucideIcon;
  name: string;
  /** Its state in a few characters, which shows while it is closed too. */
  detail: string;
  /** Its place in the document. */
  path: string;
  /** Those among its children, which show their own complaints. */
  fields: readonly CircuitField[];
  startsOpen?: boolean;
  children: ReactNode;
}

/** A port, load or other connected thing: one line that opens to its properties. */
export function Item({
  icon: Icon,
  name,
  detail,
  path,
  fields,
  startsOpen = false,
  children,
}: ItemProps): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen);
  const document = useDesign((state) => state.document);
  const fault = useFault(path);
  const isToldInside = isOpen && fields.some((field) => fieldValue(document, field).key === fault?.key);
  return (
    <div className="item" role="group" aria-label={name}>
      <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className="tree-line">
          <Icon className={fault ? 'bad' : 'muted'} aria-hidden />
          <span className={fault ? 'truncated bad' : 'truncated'}>{name}</span>
          <span className="muted trailing truncated">{detail}</span>
        </summary>
        {isOpen && <div className="design-fields">{children}</div>}
      </details>
      {fault && !isToldInside && <ItemProblem message={fault.message} />}
    </div>
  );
}
