import { Grid3x3, MoveUpRight, Radar, Scan, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/IconButton.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import type { SurfaceQuantity } from '../surface/surface-values.ts';
import { resetCamera, useView } from './view-store.ts';

const QUANTITIES: Readonly<Record<SurfaceQuantity, string>> = { current: 'Current', charge: 'Charge' };

interface LayerToggleProps {
  layer: 'showsArrows' | 'showsMesh' | 'showsPattern';
  label: string;
  icon: LucideIcon;
  disabled?: boolean;
}

function LayerToggle({ layer, label, icon: Icon, disabled }: LayerToggleProps): ReactElement {
  const isOn = useView((view) => view[layer]);
  return (
    <button
      type="button"
      className="toggle"
      aria-pressed={isOn && !disabled}
      disabled={disabled}
      onClick={() => useView.setState({ [layer]: !isOn })}
    >
      <Icon aria-hidden /> {label}
    </button>
  );
}

export function ViewToolbar(): ReactElement {
  const quantity = useView((view) => view.quantity);
  return (
    <div className="panel-bar">
      <Segmented
        label="Quantity on the surface"
        options={QUANTITIES}
        value={quantity}
        onChange={(chosen) => useView.setState({ quantity: chosen })}
      />
      <div className="view-toggles">
        <LayerToggle
          layer="showsArrows"
          label="Arrows"
          icon={MoveUpRight}
          disabled={quantity !== 'current'}
        />
        <LayerToggle layer="showsMesh" label="Mesh" icon={Grid3x3} />
        <LayerToggle layer="showsPattern" label="Pattern" icon={Radar} />
        <IconButton label="Reset the view" icon={Scan} onClick={resetCamera} />
      </div>
    </div>
  );
}
