import type { ReactElement } from 'react';

export function ShortcutHelp(): ReactElement | null {
  return null;
}
