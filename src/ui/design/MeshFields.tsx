import { Grid3x3 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { MeshQuality } from '../../design/resolved.ts';
import { MAX_UNKNOWNS } from '../../geometry/cells/budget.ts';
import { grouped, rounded } from '../../math/format.ts';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Switch } from '../controls/Switch.tsx';
import { chooseField, useDesign } from '../session/design-store.ts';
import { useView } from '../viewport/view-store.ts';
import { useMeshPreview } from './mesh-preview-store.ts';
import { MeshCheckDialog } from './MeshCheckDialog.tsx';
import { useSelection } from './selection-store.ts';
import { describeSeconds } from './solve-time.ts';
import { refineActions } from './tree/add-actions.ts';

const QUALITIES: Readonly<Record<MeshQuality, string>> = { draft: 'Draft', normal: 'Normal', fine: 'Fine' };

function MeshCost(): ReactElement {
  const { mesh, unknowns, seconds, isCurrent } = useMeshPreview();
  const hasMetal = useDesign(({ document }) => document.parts.length > 0);
  if (!hasMetal || unknowns === null || seconds === null) {
    const why = isCurrent ? 'There is no mesh until the problem is mended.' : 'Meshing…';
    return <p className="item-note muted">{hasMetal ? why : 'There is no metal to mesh yet.'}</p>;
  }
  const rough = unknowns < 1e9 ? grouped(rounded(Math.round(unknowns), 2)) : 'a billion';
  return (
    <p className={isCurrent ? 'mesh-cost' : 'mesh-cost muted'}>
      {mesh ? (
        `${grouped(unknowns)} unknowns, ${describeSeconds(seconds)} to solve`
      ) : (
        <span className="bad">
          {rough} unknowns or more, which would take {describeSeconds(seconds)}. The limit is{' '}
          {grouped(MAX_UNKNOWNS)}.
        </span>
      )}
    </p>
  );
}

export function MeshFields(): ReactElement {
  const document = useDesign((state) => state.document);
  const selected = useSelection((state) => state.paths);
  const showsMesh = useView((view) => view.showsMesh);
  return (
    <>
      <Segmented
        label="Mesh quality"
        options={QUALITIES}
        value={document.mesh.quality}
        onChange={(quality) => chooseField('mesh.quality', quality)}
      />
      <MeshCost />
      <Switch
        label="Show the mesh"
        isOn={showsMesh}
        onChange={(isOn) => useView.setState({ showsMesh: isOn })}
      />
      <div className="button-row">
        <ActionMenu
          className="button"
          groups={[{ title: 'Smaller cells', actions: refineActions(document, selected) }]}
        >
          <Grid3x3 aria-hidden /> Refine
        </ActionMenu>
        <MeshCheckDialog />
      </div>
    </>
  );
}
