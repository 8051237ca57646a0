import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { Hint } from './Hint.tsx';

interface IconButtonProps extends ComponentProps<'button'> {
  label: string;
  icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, ...button }: IconButtonProps): ReactElement {
  return (
    <Hint text={label}>
      <button type="button" className="icon-button" aria-label={label} {...button}>
        <Icon aria-hidden />
      </button>
    </Hint>
  );
}
