import type { ReactElement } from 'react';

export default function PresenterScreen(): ReactElement | null {
  return null;
}
