import type { ReactElement } from 'react';

export default function EditorPanel(): ReactElement | null {
  return null;
}
