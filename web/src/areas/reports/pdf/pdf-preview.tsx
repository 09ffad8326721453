import { Box, Group, Loader, Text, Title } from '@mantine/core';
import { IconPrinter, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { Suspense, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { lazyPart } from '../../../frame/area.js';
import { IconButton } from '../../../kit/commands.js';
import { Loading } from '../../../kit/states.js';
import classes from './pdf.module.css';

const PdfPages = lazyPart(() => import('./pdf-pages.js'), 'PdfPages');

const ZOOMS = [0.5, 0.75, 1, 1.25, 1.5, 2, 3];
const TAB_LOADING_MS = 60_000;

interface PdfPreviewProps {
  readonly file: Blob | undefined;
  /** A newer one is being made. */
  readonly isBusy?: boolean;
  /** Stands beside the heading. */
  readonly badge?: ReactNode;
  /** Stands in place of the pages while there is no file. */
  readonly children?: ReactNode;
}

/** Fills the height of its parent. */
export function PdfPreview({ file, isBusy, badge, children }: PdfPreviewProps) {
  const { t } = useTranslation();
  const [step, setStep] = useState(ZOOMS.indexOf(1));
  const [count, setCount] = useState<number>();
  return (
    <section className={classes.viewer} aria-label={t('reports.preview')} aria-busy={isBusy}>
      <div className={classes.toolbar}>
        <Title order={2}>{t('reports.preview')}</Title>
        <Text size="xs" c="dimmed" role="status" style={{ whiteSpace: 'nowrap' }}>
          {file && count !== undefined && t('reports.pages', { count })}
        </Text>
        {isBusy ? <Loader size={14} /> : badge}
        {file && (
          <Group gap={2} ml="auto" wrap="nowrap">
            <IconButton
              icon={IconZoomOut}
              label={t('reports.pdf.smaller')}
              onClick={() => setStep(Math.max(step - 1, 0))}
            />
            <IconButton
              icon={IconZoomIn}
              label={t('reports.pdf.larger')}
              onClick={() => setStep(Math.min(step + 1, ZOOMS.length - 1))}
            />
            <IconButton icon={IconPrinter} label={t('reports.pdf.open')} onClick={() => openInTab(file)} />
          </Group>
        )}
      </div>
      {file ? (
        <Suspense fallback={<Loading />}>
          <PdfPages file={file} zoom={ZOOMS[step]!} onRead={setCount} />
        </Suspense>
      ) : (
        <Box flex={1} bg="white">
          {isBusy ? <Loading /> : children}
        </Box>
      )}
    </section>
  );
}

/** The browser's own viewer prints the document itself, and not a picture of it. */
function openInTab(file: Blob): void {
  const url = URL.createObjectURL(new Blob([file], { type: 'application/pdf' }));
  window.open(url);
  setTimeout(() => URL.revokeObjectURL(url), TAB_LOADING_MS);
}
