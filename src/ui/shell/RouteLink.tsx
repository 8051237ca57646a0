import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import { addressOf, navigate, type Query } from './route.ts';

/** A real link, so that it can be opened in a new tab; a plain click changes the screen without a reload. */
export function RouteLink({ to, ...anchor }: ComponentProps<'a'> & { to: Query }): ReactElement {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(to);
  };
  return <a href={addressOf(to)} onClick={follow} {...anchor} />;
}

export function RouteButton({
  to,
  icon: Icon,
  label,
}: {
  to: Query;
  icon: LucideIcon;
  label: string;
}): ReactElement {
  return (
    <RouteLink className="button route-link" to={to}>
      <Icon aria-hidden /> <span>{label}</span>
    </RouteLink>
  );
}
