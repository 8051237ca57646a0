import { ArrowDown, ArrowUp, Code, Pencil, RefreshCw, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { PANELS, type PanelId, type StudioScene } from '../../design/scene.ts';
import { MAX_CAPTION_LENGTH, type Slide } from '../../formats/lecture/sequence.ts';
import { hertz } from '../../math/format.ts';
import { IconButton } from '../controls/IconButton.tsx';

const PANEL_NAMES: Readonly<Record<PanelId, string>> = {
  body: '3D view',
  plots: 'Plots',
  table: 'Table',
  modes: 'Thumbnails',
  cursor: 'Frequency',
};

interface ChipsProps<T extends string> {
  label: string;
  options: readonly (readonly [value: T, caption: string])[];
  chosen: readonly T[];
  onChange: (chosen: T[]) => void;
}

function Chips<T extends string>({ label, options, chosen, onChange }: ChipsProps<T>): ReactElement {
  return (
    <div className="chips" role="group" aria-label={label}>
      <span className="muted">{label}</span>
      {options.map(([value, caption]) => (
        <button
          key={value}
          type="button"
          className="toggle"
          aria-pressed={chosen.includes(value)}
          onClick={() =>
            onChange(chosen.includes(value) ? chosen.filter((one) => one !== value) : [...chosen, value])
          }
        >
          {caption}
        </button>
      ))}
    </div>
  );
}

function Choices({
  scene,
  onChange,
}: {
  scene: StudioScene;
  onChange: (scene: StudioScene) => void;
}): ReactElement {
  const { parameters } = scene.document;
  return (
    <>
      <Chips
        label="Panels"
        options={PANELS.map((panel) => [panel, PANEL_NAMES[panel]])}
        chosen={scene.panels}
        onChange={(panels) => panels.length > 0 && onChange({ ...scene, panels })}
      />
      {parameters.length > 0 && (
        <Chips
          label="Sliders"
          options={parameters.map(({ name, label }) => [name, label ?? name])}
          chosen={scene.sliders}
          onChange={(sliders) => onChange({ ...scene, sliders })}
        />
      )}
    </>
  );
}

function titleOf({ scene }: Slide): string {
  if (scene.kind === 'explorer') return `Closed forms: ${scene.id}`;
  const { frequencyHz, subject } = scene.view;
  return [scene.document.name, subject, frequencyHz && hertz(frequencyHz)].filter(Boolean).join(' · ');
}

interface SlideEditorProps {
  slide: Slide;
  number: number;
  isPreviewed: boolean;
  /** The user has turned to this slide. */
  onEnter: () => void;
  onChange: (slide: Slide) => void;
  /** A move that cannot be made has none. */
  actions: Readonly<Partial<Record<'up' | 'down' | 'open' | 'retake' | 'embed' | 'remove', () => void>>>;
}

export function SlideEditor({
  slide,
  number,
  isPreviewed,
  onEnter,
  onChange,
  actions,
}: SlideEditorProps): ReactElement {
  const buttons = [
    [`Move slide ${number} up`, ArrowUp, actions.up],
    [`Move slide ${number} down`, ArrowDown, actions.down],
    [`Open slide ${number} in the studio`, Pencil, actions.open],
    [`Replace slide ${number} with this view`, RefreshCw, actions.retake],
    [`Embed slide ${number} in a page`, Code, actions.embed],
    [`Remove slide ${number}`, Trash2, actions.remove],
  ] as const;
  return (
    <li className="slide-editor" aria-current={isPreviewed} onFocus={onEnter} onPointerDown={onEnter}>
      <div className="slide-editor-head">
        <strong className="truncated">
          {number}. {titleOf(slide)}
        </strong>
        {buttons.map(([label, icon, act], index) => (
          <IconButton key={index} label={label} icon={icon} disabled={!act} onClick={act} />
        ))}
      </div>
      <textarea
        aria-label={`Caption of slide ${number}`}
        placeholder="Caption"
        rows={2}
        maxLength={MAX_CAPTION_LENGTH}
        value={slide.caption}
        onChange={(event) => onChange({ ...slide, caption: event.target.value })}
      />
      {slide.scene.kind === 'studio' && (
        <Choices scene={slide.scene} onChange={(scene) => onChange({ ...slide, scene })} />
      )}
    </li>
  );
}
