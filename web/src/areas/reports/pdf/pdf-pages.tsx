import { useDebouncedValue, useElementSize } from '@mantine/hooks';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert, Loading } from '../../../kit/states.js';
import { PdfPage } from './pdf-page.js';
import classes from './pdf.module.css';
import { readPdf, type Pdf } from './read-pdf.js';

/** Beyond this, a page that fills the width is too large to read. */
const MAX_FITTED_SCALE = 1.5;
/** Browsers cannot lay out a much taller column. */
const MAX_PAGES = 2000;

interface PdfPagesProps {
  readonly file: Blob;
  /** 1 fits the width. */
  readonly zoom: number;
  readonly onRead: (pageCount: number) => void;
}

/** A new file takes the old one's place page by page, so the scroll position stays. */
export function PdfPages({ file, zoom, onRead }: PdfPagesProps) {
  const { t } = useTranslation();
  const { ref, width: measured } = useElementSize();
  const [width] = useDebouncedValue(measured, 100, { leading: true });
  const [{ pdf, error }, setRead] = useState<{ pdf?: Pdf; error?: unknown }>({});

  useEffect(() => {
    let isWanted = true;
    readPdf(file).then(
      (next) => {
        if (!isWanted) return void next.document.destroy();
        setRead({ pdf: next });
        onRead(next.document.numPages);
      },
      (cause: unknown) => isWanted && setRead({ error: cause }),
    );
    return () => void (isWanted = false);
  }, [file, onRead]);
  useEffect(() => () => void pdf?.document.destroy(), [pdf]);

  const count = pdf && width > 0 ? pdf.document.numPages : 0;
  const scale = Math.min(width / (pdf?.firstPage.width ?? 1), MAX_FITTED_SCALE) * zoom;
  return (
    <div className={classes.pages} role="region" aria-label={t('reports.pdf.pages')} tabIndex={0}>
      <div ref={ref} />
      {error ? <ErrorAlert error={error} /> : !pdf && <Loading />}
      {pdf &&
        Array.from({ length: Math.min(count, MAX_PAGES) }, (_, index) => (
          <PdfPage key={index} pdf={pdf} number={index + 1} scale={scale} />
        ))}
      {count > MAX_PAGES && t('reports.pdf.more', { count: MAX_PAGES })}
    </div>
  );
}
