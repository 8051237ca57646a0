import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Mesh } from '../../geometry/mesh.ts';
import type { Probe } from '../../solver/driven-results.ts';
import type { ModeField } from '../../solver/results.ts';
import { drawThumbnail, THUMBNAIL_HEIGHT, THUMBNAIL_WIDTH } from '../modes/thumbnail.ts';
import { bodyOf } from '../surface/body.ts';
import { modePicture, peakPicture } from '../surface/picture.ts';
import { surfaceQuantity, useView } from '../viewport/view-store.ts';
import { paintSoon } from './paint-queue.ts';

interface ThumbnailCanvasProps {
  mesh: Mesh | undefined;
  field: ModeField | Probe | null | undefined;
}

export function ThumbnailCanvas({ mesh, field }: ThumbnailCanvasProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const quantity = useView(surfaceQuantity);
  const [isInView, setInView] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setInView(entries[entries.length - 1].isIntersecting),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    // A canvas kept in main memory takes pixels without a trip to the GPU.
    const context = canvas.current?.getContext('2d', { willReadFrequently: true });
    if (!context || !isInView) return;
    paintSoon(context.canvas, () => {
      if (!mesh || !field) return context.clearRect(0, 0, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
      const body = bodyOf(mesh);
      const picture =
        'eigenvalue' in field ? modePicture(body, field, quantity) : peakPicture(body, field, quantity);
      drawThumbnail(context, body, picture);
    });
  }, [mesh, field, quantity, isInView]);

  return <canvas ref={canvas} width={THUMBNAIL_WIDTH} height={THUMBNAIL_HEIGHT} />;
}
