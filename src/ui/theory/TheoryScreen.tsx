import type { ReactElement } from 'react';

export default function TheoryScreen(): ReactElement | null {
  return null;
}
