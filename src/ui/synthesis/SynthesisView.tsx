import type { ReactElement } from 'react';

export default function SynthesisView(): ReactElement | null {
  return null;
}
