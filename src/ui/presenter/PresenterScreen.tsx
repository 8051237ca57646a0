import type { ReactElement } from 'react';
import { SequenceScreen } from './SequenceScreen.tsx';

export default function PresenterScreen(): ReactElement {
  return <SequenceScreen />;
}
