import type { LucideIcon } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { addressOf, navigate, type Query } from './route.ts';

/** A real link, so that it can be opened in a new tab; a plain click changes the screen without a reload. */
export function RouteLink({
  query,
  icon: Icon,
  label,
}: {
  query: Query;
  icon: LucideIcon;
  label: string;
}): ReactElement {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(query);
  };
  return (
    <a className="button route-link" href={addressOf(query)} onClick={follow}>
      <Icon aria-hidden /> <span>{label}</span>
    </a>
  );
}
