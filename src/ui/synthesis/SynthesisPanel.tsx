import type { ReactElement } from 'react';

export default function SynthesisPanel(): ReactElement | null {
  return null;
}
