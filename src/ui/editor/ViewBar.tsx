/** The standard views, the work plane, snapping and the mesh. */
import { Grid3x3, Magnet, Scan, type LucideIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { readTyped } from '../../design/typed-value.ts';
import { Hint } from '../controls/Hint.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Select } from '../controls/Select.tsx';
import { TextField } from '../controls/TextField.tsx';
import { VIEWS, type ViewName } from '../design/drawing/camera.ts';
import { useView } from '../viewport/view-store.ts';
import { useEditor, type PlaneName } from './editor-store.ts';
import type { Scene } from './scene.ts';
import { lengthIn } from './tools/tool.ts';
import { choosePlane, fit, showView } from './view-commands.ts';
import { NORMAL_AXIS } from './work-plane.ts';

const VIEW_NAMES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.keys(VIEWS).map((name) => [name, name]),
);
const PLANE_NAMES: readonly PlaneName[] = ['xy', 'xz', 'yz'];

function Offset({ scene, name, offset }: { scene: Scene; name: PlaneName; offset: string }): ReactElement {
  const [refused, setRefused] = useState<{ text: string; message: string } | null>(null);
  const { lengthUnit } = scene.document;
  const commit = (text: string): void => {
    const fault = orFault(() => {
      const source = readTyped(text.trim() || '0', lengthUnit, lengthUnit);
      lengthIn(scene, source);
      choosePlane({ name, offset: source });
    });
    setRefused(fault instanceof InputError ? { text, message: fault.message } : null);
  };
  const letter = 'xyz'[NORMAL_AXIS[name]];
  return (
    <TextField
      label={`${letter} =`}
      fullLabel={`Work plane at ${letter} =`}
      value={refused?.text ?? offset}
      suffix={lengthUnit}
      problem={refused?.message}
      onCommit={commit}
      onRevert={() => setRefused(null)}
    />
  );
}

function Toggle({
  isOn,
  onChange,
  label,
  hint,
  icon: Icon,
}: {
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  label: string;
  hint: string;
  icon: LucideIcon;
}): ReactElement {
  return (
    <Hint text={hint}>
      <button
        type="button"
        className="toggle"
        aria-label={label}
        aria-pressed={isOn}
        onClick={() => onChange(!isOn)}
      >
        <Icon aria-hidden />
      </button>
    </Hint>
  );
}

export function ViewBar({ scene }: { scene: Scene }): ReactElement {
  const plane = useEditor((editor) => editor.plane);
  const snaps = useEditor((editor) => editor.snaps);
  const showsMesh = useView((view) => view.showsMesh);
  const { azimuth, elevation } = scene.projection.camera;
  const view = Object.entries(VIEWS).find(
    ([, each]) => each.azimuth === azimuth && each.elevation === elevation,
  )?.[0];
  const planes = Object.fromEntries([
    ...PLANE_NAMES.map((name) => [name, `${name} plane`]),
    ...scene.layout.sheets.map(({ part }) => [`on ${part.id}`, `On ${part.name}`]),
  ]);
  const choose = (key: string): void => {
    const name = PLANE_NAMES.find((each) => each === key);
    choosePlane(name ? { name, offset: 0 } : { sheet: key.slice('on '.length) });
  };
  return (
    <div className="draw-view-bar">
      <Segmented
        label="View"
        options={VIEW_NAMES}
        value={view ?? ''}
        onChange={(name) => showView(name as ViewName)}
      />
      <IconButton label="Fit" icon={Scan} onClick={fit} />
      <span className="draw-plane">
        <Select
          label="Work plane"
          options={planes}
          value={'name' in plane ? plane.name : `on ${plane.sheet}`}
          onChange={choose}
        />
        {'name' in plane && (
          <Offset key={plane.name} scene={scene} name={plane.name} offset={String(plane.offset)} />
        )}
      </span>
      <Toggle
        isOn={snaps}
        onChange={(isOn) => useEditor.setState({ snaps: isOn })}
        label="Snap"
        hint="Snap to the grid and to shapes. Hold Alt to suspend it."
        icon={Magnet}
      />
      <Toggle
        isOn={showsMesh}
        onChange={(isOn) => useView.setState({ showsMesh: isOn })}
        label="Show the mesh"
        hint="Show the mesh, and the zones of finer cells"
        icon={Grid3x3}
      />
    </div>
  );
}
