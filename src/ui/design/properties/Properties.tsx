/** Every field of the selected item. */
import type { ReactElement } from 'react';
import type { DesignDocument } from '../../../design/document.ts';
import { InputError } from '../../../design/errors.ts';
import { indexIn, partOf, valueAt, withValue } from '../../../design/paths.ts';
import type { RegionDocument } from '../../../design/schema-parts.ts';
import { quote } from '../../../design/text.ts';
import { withId } from '../../../editing/document/ids.ts';
import { idsOf, type ItemList } from '../../../editing/document/items.ts';
import { fieldsAt } from '../../session/circuit-fields.ts';
import { useDesign } from '../../session/design-store.ts';
import { nameOf } from '../../session/item-names.ts';
import { PartProperties } from '../parts/kinds.tsx';
import { OwnedFields } from '../QuantityField.tsx';
import { useSelection } from '../selection-store.ts';
import { CheckedSetting } from '../SettingFields.tsx';
import { ElementProperties, NetworkProperties } from './NetworkProperties.tsx';
import { RefinementProperties } from './RefinementProperties.tsx';
import { ShapeProperties } from './ShapeProperties.tsx';
import { axesOf } from './SharedFields.tsx';
import { LoadProperties, PortProperties } from './SiteProperties.tsx';

const LISTS: readonly ItemList[] = ['parts', 'ports', 'loads'];

/** Puts the focus on the first property, which for most items is the name. */
export function focusProperties(): void {
  const first = document.querySelector<HTMLElement>('.properties :is(input, select)');
  first?.focus();
  if (first instanceof HTMLInputElement) first.select();
}

function fieldsOfItem(document: DesignDocument, path: string, owner: string): ReactElement | undefined {
  const { parts, ports, loads, network, ground, mesh, lengthUnit } = document;
  const index = indexIn(path);
  const named = { path, owner };
  const part = parts[indexIn(partOf(path) ?? '')];
  if (part?.kind === 'sheet' && path !== partOf(path)) {
    return (
      <ShapeProperties
        item={valueAt(document, path) as RegionDocument}
        axes={axesOf(part.plane)}
        {...named}
      />
    );
  }
  switch (path.split('[')[0]) {
    case 'parts':
      return <PartProperties item={part} {...named} />;
    case 'ports':
      return <PortProperties item={ports[index]} {...named} />;
    case 'loads':
      return <LoadProperties item={loads[index]} {...named} />;
    case 'network':
      return network && <NetworkProperties item={network} {...named} />;
    case 'network.elements':
      return network && <ElementProperties item={network.elements[index]} {...named} />;
    case 'mesh.refine':
      return mesh.refine && <RefinementProperties item={mesh.refine[index]} {...named} />;
    case 'ground':
      return (
        <>
          <OwnedFields
            owner={owner}
            fields={fieldsAt(path, [['z', 'Height z', ground?.z, { unit: lengthUnit }]])}
          />
          <p className="item-note muted">An infinite perfect conductor fills the space below this height.</p>
        </>
      );
  }
  return undefined;
}

function withTypedId(document: DesignDocument, list: ItemList, index: number, id: string): DesignDocument {
  if (idsOf(document, list).some((other, i) => other === id && i !== index))
    throw new InputError(`${quote(id)} is taken`);
  return withId(document, list, index, id);
}

export function Properties(): ReactElement | null {
  const document = useDesign((state) => state.document);
  const paths = useSelection((state) => state.paths);
  const [path] = paths;
  if (paths.length > 1) return <p className="properties muted">{paths.length} items are selected.</p>;
  if (path === undefined || valueAt(document, path) === undefined) return null;
  const owner = nameOf(document, path);
  const list = LISTS.find((key) => path === `${key}[${indexIn(path)}]`);
  const id = valueAt(document, `${path}.id`);
  return (
    <div key={path} className="properties design-fields" role="group" aria-label={`Properties of ${owner}`}>
      {(list || partOf(path)) && (
        <CheckedSetting
          owner={owner}
          label="Name"
          value={owner}
          change={(current, name) => withValue(current, `${path}.name`, name || undefined)}
        />
      )}
      {fieldsOfItem(document, path, owner)}
      {list && (
        <CheckedSetting
          owner={owner}
          label="Id in files"
          value={typeof id === 'string' ? id : ''}
          placeholder="none"
          change={(current, text) => withTypedId(current, list, indexIn(path), text)}
        />
      )}
    </div>
  );
}
