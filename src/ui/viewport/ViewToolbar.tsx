import { Grid3x3, MoveUpRight, Scan, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { Hint } from '../controls/Hint.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { SideMenu } from './SideMenu.tsx';
import { resetCamera, useView, type Subject } from './view-store.ts';

const SUBJECTS: Readonly<Record<Subject, string>> = {
  current: 'Current',
  charge: 'Charge',
  pattern: 'Pattern',
  cuts: 'Cuts',
  'near field': 'Near field',
};

interface LayerToggleProps {
  layer: 'showsArrows' | 'showsMesh';
  label: string;
  icon: LucideIcon;
  disabled: boolean;
}

function LayerToggle({ layer, label, icon: Icon, disabled }: LayerToggleProps): ReactElement {
  const isOn = useView((view) => view[layer]);
  return (
    <Hint text={label}>
      <button
        type="button"
        className="toggle"
        aria-label={label}
        aria-pressed={isOn && !disabled}
        disabled={disabled}
        onClick={() => useView.setState({ [layer]: !isOn })}
      >
        <Icon aria-hidden /> <span>{label}</span>
      </button>
    </Hint>
  );
}

export function ViewToolbar(): ReactElement {
  const subject = useView((view) => view.subject);
  const isFlat = subject === 'cuts';
  return (
    <div className="panel-bar">
      <Segmented
        label="What the view shows"
        options={SUBJECTS}
        value={subject}
        onChange={(chosen) => useView.setState({ subject: chosen })}
      />
      <div className="view-toggles">
        <LayerToggle
          layer="showsArrows"
          label="Arrows"
          icon={MoveUpRight}
          disabled={subject !== 'current' && subject !== 'pattern'}
        />
        <LayerToggle layer="showsMesh" label="Mesh" icon={Grid3x3} disabled={isFlat} />
        <SideMenu disabled={isFlat} />
        <IconButton label="Reset the view" icon={Scan} disabled={isFlat} onClick={resetCamera} />
      </div>
    </div>
  );
}
