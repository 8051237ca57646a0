import type { ReactElement } from 'react';

export default function CourseScreen(): ReactElement | null {
  return null;
}
