import { LayoutGrid } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { lazy, useState, type ReactElement } from 'react';
import type { Example } from '../../examples/index.ts';
import { DialogContent } from '../controls/Modal.tsx';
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
      <DialogContent title="Examples" className="gallery">
        <OnDemand subject="the examples">
          <Gallery onChoose={choose} />
        </OnDemand>
      </DialogContent>
    </Dialog.Root>
  );
}
