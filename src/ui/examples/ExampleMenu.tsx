import { LayoutGrid, X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { lazy, useState, type ReactElement } from 'react';
import type { Example } from '../../examples/index.ts';
import { OnDemand } from '../controls/OnDemand.tsx';
import { openExample } from '../session/design-store.ts';
import { navigate, screenOf, useRoute } from '../shell/route.ts';
import './examples.css';

const Gallery = lazy(async () => ({ default: (await import('./Gallery.tsx')).Gallery }));

export function ExampleMenu(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const choose = (example: Example): void => {
    setOpen(false);
    if (screenOf(useRoute.getState().query) === 'studio') openExample(example);
    else navigate({ example: example.id });
  };
  return (
    <Dialog.Root open={isOpen} onOpenChange={setOpen}>
      <Dialog.Trigger className="button route-link">
        <LayoutGrid aria-hidden /> <span>Examples</span>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="dialog-backdrop" />
        <Dialog.Content className="dialog gallery" aria-describedby={undefined}>
          <div className="dialog-head">
            <Dialog.Title>Examples</Dialog.Title>
            <Dialog.Close className="icon-button" aria-label="Close">
              <X aria-hidden />
            </Dialog.Close>
          </div>
          <OnDemand subject="the examples">
            <Gallery onChoose={choose} />
          </OnDemand>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
