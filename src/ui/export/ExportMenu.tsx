import type { ReactElement } from 'react';

export function ExportMenu(): ReactElement | null {
  return null;
}
