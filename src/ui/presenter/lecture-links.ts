import { storedSequence, type Sequence } from '../../formats/lecture/sequence.ts';
import { packLink } from '../../formats/link/link.ts';
import { SEQUENCE_FRAGMENT } from './presenting.ts';

export async function linkTo(sequence: Sequence, screen: 'present' | 'embed'): Promise<string> {
  const packed = await packLink(storedSequence(sequence));
  return `${location.origin}${location.pathname}?${screen}${SEQUENCE_FRAGMENT}${packed}`;
}

/** Built as an element, so that the title is escaped. */
export async function embedCode(sequence: Sequence): Promise<string> {
  const frame = document.implementation.createHTMLDocument().createElement('iframe');
  const src = await linkTo(sequence, 'embed');
  const attributes = {
    title: sequence.title,
    width: '100%',
    height: '560',
    loading: 'lazy',
    allow: 'fullscreen',
    src,
  };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}
