import type { ReactElement } from 'react';

export function ExampleNotes(): ReactElement | null {
  return null;
}
