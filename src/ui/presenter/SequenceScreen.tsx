/** Presents a lecture that is kept in this browser, or carried by the address. */
import { ExternalLink, Save } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { InputError } from '../../design/errors.ts';
import { parseSequence, type Sequence } from '../../formats/lecture/sequence.ts';
import { unpackLink } from '../../formats/link/link.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { Notice } from '../controls/Notice.tsx';
import { addressOf, useRoute } from '../shell/route.ts';
import { loadLectures, saveLectureFile, useLectures } from './lecture-store.ts';
import { Presentation } from './Presentation.tsx';
import { SEQUENCE_FRAGMENT } from './presenting.ts';

async function findSequence(id: string | undefined, fragment: string): Promise<Sequence> {
  if (fragment.startsWith(SEQUENCE_FRAGMENT))
    return parseSequence(await unpackLink(fragment.slice(SEQUENCE_FRAGMENT.length)));
  await loadLectures();
  const lecture = useLectures.getState().lectures.find((stored) => stored.id === id);
  if (!lecture) throw new InputError('it is not in this browser’s storage. Ask for its link or its file');
  return lecture;
}

export function SequenceScreen(): ReactElement | null {
  const id = useRoute(({ query }) => query.lecture);
  const isEmbedded = useRoute(({ query }) => 'embed' in query);
  const fragment = useRoute(() => location.hash);
  const [found, setFound] = useState<Sequence | Error | null>(null);
  useEffect(() => void findSequence(id, fragment).then(setFound, setFound), [id, fragment]);
  if (found === null) return null;
  if (found instanceof Error || found.slides.length === 0) {
    return (
      <main className="panel-body">
        <Notice title="The lecture cannot be shown">
          The reason: {found instanceof Error ? found.message : 'it has no slide'}.{' '}
          <a className="link" href={addressOf({})}>
            Go to the studio
          </a>
        </Notice>
      </main>
    );
  }
  const tools = isEmbedded ? (
    <a
      className="toggle route-link"
      href={addressOf({ present: '' }) + fragment}
      target="_blank"
      rel="noreferrer"
    >
      CMA Studio <ExternalLink aria-hidden />
    </a>
  ) : (
    fragment !== '' && (
      <IconButton label="Save the lecture as a file" icon={Save} onClick={() => saveLectureFile(found)} />
    )
  );
  return <Presentation {...found} isEmbedded={isEmbedded} tools={tools} />;
}
