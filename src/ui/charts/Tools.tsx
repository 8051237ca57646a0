/** The chart's controls. They flank the title of the x axis, and so take no height from the rows. */
import { Hand, MapPin, Maximize, MoveHorizontal, Ruler, ZoomIn, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { Hint } from '../controls/Hint.tsx';
import { PopoverContent } from '../controls/MenuContent.tsx';
import type { Tool } from './gestures.ts';

interface ToolButtonProps extends ComponentProps<'button'> {
  caption: string;
  label: string;
  icon: LucideIcon;
}

function ToolButton({ caption, label, icon: Icon, ...button }: ToolButtonProps): ReactElement {
  return (
    <Hint text={label}>
      <button type="button" className="toggle" aria-label={label} {...button}>
        <Icon aria-hidden /> <span>{caption}</span>
      </button>
    </Hint>
  );
}

const TOOLS: Readonly<Record<Tool, ToolButtonProps>> = {
  cursor: { caption: 'Cursor', label: 'Drag the cursor', icon: MoveHorizontal },
  zoom: { caption: 'Zoom', label: 'Drag a box to zoom', icon: ZoomIn },
  pan: { caption: 'Pan', label: 'Drag to pan', icon: Hand },
};

interface ToolsProps {
  tools: readonly Tool[];
  tool: Tool;
  onTool: (tool: Tool) => void;
  /** Left out while there is no zoom. */
  onReset?: () => void;
  onMarker: () => void;
  settings: ReactNode;
}

export function Tools({ tools, tool, onTool, onReset, onMarker, settings }: ToolsProps): ReactElement {
  return (
    <div className="chart-tools" role="group" aria-label="Chart tools">
      <div>
        {tools.map((one) => (
          <ToolButton key={one} {...TOOLS[one]} aria-pressed={one === tool} onClick={() => onTool(one)} />
        ))}
      </div>
      <div>
        <ToolButton
          caption="Reset"
          label="Reset the zoom"
          icon={Maximize}
          data-urgent
          disabled={!onReset}
          onClick={onReset}
        />
        <ToolButton caption="Marker" label="Set a marker" icon={MapPin} onClick={onMarker} />
        <Popover.Root>
          <Popover.Trigger asChild>
            <ToolButton caption="Axes" label="Limits of the axes" icon={Ruler} />
          </Popover.Trigger>
          <PopoverContent className="chart-settings" aria-label="Limits of the axes" align="end">
            {settings}
          </PopoverContent>
        </Popover.Root>
      </div>
    </div>
  );
}
