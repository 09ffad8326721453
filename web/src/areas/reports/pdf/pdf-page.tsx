import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert } from '../../../kit/states.js';
import classes from './pdf.module.css';
import { drawPage, type Pdf } from './read-pdf.js';

interface PdfPageProps {
  readonly pdf: Pdf;
  readonly number: number;
  readonly scale: number;
}

/** Holds a picture only while it is in view or near it. Until it is first drawn, it has the first page's size. */
export function PdfPage({ pdf, number, scale }: PdfPageProps) {
  const { t } = useTranslation();
  const frame = useRef<HTMLDivElement>(null);
  const layers = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  const [size, setSize] = useState(pdf.firstPage);
  const [error, setError] = useState<unknown>();

  useEffect(() => {
    const options = { root: frame.current!.parentElement, rootMargin: '50%' };
    const observer = new IntersectionObserver((changes) => setNear(changes.at(-1)!.isIntersecting), options);
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const target = layers.current!;
    if (!isNear) return target.replaceChildren();
    const stop = new AbortController();
    async function draw() {
      const page = await pdf.document.getPage(number);
      target.replaceChildren(...(await drawPage(page, scale, stop.signal)));
      setSize(page.getViewport({ scale: 1 }));
      setError(undefined);
    }
    draw().catch((cause: unknown) => stop.signal.aborted || setError(cause));
    return () => stop.abort();
  }, [pdf, number, scale, isNear]);

  return (
    <div
      ref={frame}
      role="group"
      aria-label={t('reports.pdf.page', { number })}
      className={classes.page}
      style={{ width: size.width * scale, height: size.height * scale }}
    >
      <ErrorAlert error={error} />
      <div ref={layers} style={{ height: '100%' }} />
    </div>
  );
}
