import { ChevronDown } from 'lucide-react';
import { DropdownMenu as Menu } from 'radix-ui';
import type { ReactElement } from 'react';
import { MenuContent } from '../controls/MenuContent.tsx';
import { useDesign } from '../session/design-store.ts';
import { drivenPlots, offeredPlots, type PlotId } from './catalogue.ts';
import { choosePlot } from './plot-store.ts';

function headingOf(id: PlotId): { name: string; group: string } {
  return id === 'modes' ? { name: 'Eigenvalues', group: 'Modes' } : drivenPlots[id];
}

/** Nothing for a design with neither port nor wave, whose modes are all there is to plot. */
export function PlotMenu({ current }: { current: PlotId }): ReactElement | null {
  const circuitry = useDesign((state) => state.design.circuitry);
  const offered: PlotId[] = ['modes', ...offeredPlots(circuitry)];
  if (offered.length === 1) return null;
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="button">
        <span className="visually-hidden">Plot:</span> {headingOf(current).name}
        <ChevronDown aria-hidden />
      </Menu.Trigger>
      <MenuContent className="menu plot-menu" align="start" sideOffset={6}>
        {[...new Set(offered.map((id) => headingOf(id).group))].map((group) => (
          <Menu.RadioGroup key={group} value={current} aria-label={group}>
            <Menu.Label className="menu-label">{group}</Menu.Label>
            {offered
              .filter((id) => headingOf(id).group === group)
              .map((id) => (
                <Menu.RadioItem key={id} className="menu-item" value={id} onSelect={() => choosePlot(id)}>
                  {headingOf(id).name}
                </Menu.RadioItem>
              ))}
          </Menu.RadioGroup>
        ))}
      </MenuContent>
    </Menu.Root>
  );
}
