import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { fieldErrors } from '../../../api/api-error.js';
import { request, type Schemas } from '../../../api/client.js';
import { fetchFile } from '../../../api/download.js';
import type { Order } from '../parameters/use-order.js';
import { findingsOf } from '../read-findings.js';
import { draftOf, type FileText } from './use-working-copy.js';

const PAUSE_MS = 400;

/** A request that a newer one replaces is cancelled through its signal, and no answer is kept. */
const FLEETING = { staleTime: Infinity, gcTime: 0 };

export const storedTextQuery = (path: string, name: string, version: number) =>
  queryOptions({
    queryKey: ['report-text', path, name, version],
    async queryFn(): Promise<FileText> {
      const { text } = await request<FileText>('GET', '/reports/library/text', { query: { path, name, version } });
      // As the editor holds it, so that an untouched file counts as unchanged.
      return { name, text: text.replace(/\r\n?/g, '\n') };
    },
    ...FLEETING,
  });

/**
 * Checks the files after each pause in the typing, and renders them if they have no error.
 * @param order Left out while there is nothing to render them with.
 */
export function useLivePreview(path: string, files: readonly FileText[], order: Order | undefined) {
  const [settled] = useDebouncedValue(files, PAUSE_MS);
  const [sample] = useDebouncedValue(JSON.stringify(order ?? null), PAUSE_MS);
  const draft = { path, ...draftOf(settled) };
  const check = useQuery({
    queryKey: ['draft-check', draft],
    queryFn: ({ signal }) =>
      request<Schemas['DraftFindings']>('POST', '/reports/drafts/check', { body: draft, signal }),
    enabled: settled.length > 0,
    placeholderData: keepPreviousData,
    ...FLEETING,
  });
  const hasErrors = check.data?.findings.some(({ severity }) => severity === 'error') ?? false;
  const render = useQuery({
    queryKey: ['draft-render', draft, sample],
    queryFn: ({ signal }) =>
      fetchFile('/reports/drafts/render', {
        method: 'POST',
        body: { ...draft, ...(JSON.parse(sample) as Order) },
        signal,
      }),
    enabled: sample !== 'null' && check.isSuccess && !check.isPlaceholderData && !hasErrors,
    ...FLEETING,
  });
  const [lastGood, setLastGood] = useState<File>();
  if (render.data && render.data !== lastGood) setLastGood(render.data);

  const failure = check.error ?? render.error;
  const findings = useMemo(
    () => [...(failure ? findingsOf(failure) : []), ...(check.data?.findings ?? [])],
    [failure, check.data],
  );
  return {
    file: lastGood,
    findings,
    isChecked: check.data !== undefined,
    isBusy: check.isFetching || render.isFetching,
    isBroken: hasErrors || failure !== null,
    /** A refusal of the sample values, for their form. */
    sampleError: fieldErrors(render.error).size > 0 ? render.error : undefined,
  };
}
