import { Button, FileButton, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useCallback, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { api } from '../../api/client.js';
import { fetchFile } from '../../api/download.js';
import { DEFINITIONS } from '../../api/query-client.js';
import type { RecordPartProps } from '../../frame/area.js';
import { Panel } from '../../kit/page.js';
import { Loaded } from '../../kit/states.js';
import { useAction } from '../../kit/use-action.js';
import { LOGO_TYPES, uploadLogo } from './upload-logo.js';

const FITTED = { maxHeight: '6rem', objectFit: 'contain', width: '100%' } as const;

export function LogoPanel({ record }: RecordPartProps) {
  const { t } = useTranslation();
  const canChange = useCan()('company.profile.update');
  const digest = record.logoSha256 as string | null;
  const reset = useRef<() => void>(null);
  const uploading = useAction(uploadLogo, { done: t('record.saved') });
  const removing = useAction(() => api.DELETE('/company/logo'), { done: t('record.deleted') });
  function upload(file: File | null) {
    if (file) uploading.mutate(file);
    reset.current?.();
  }
  return (
    <Panel title={t('company.logo')}>
      <Stack gap="sm">
        {digest && <Logo digest={digest} />}
        <Text size="xs" c="dimmed">
          {t('company.logo.hint')}
        </Text>
        {canChange && (
          <Group gap="xs">
            <FileButton accept={LOGO_TYPES} resetRef={reset} onChange={upload}>
              {(opener) => (
                <Button {...opener} variant="default" loading={uploading.isPending}>
                  {t('import.choose')}
                </Button>
              )}
            </FileButton>
            {digest && (
              <Button variant="default" loading={removing.isPending} onClick={() => removing.mutate()}>
                {t('action.remove')}
              </Button>
            )}
          </Group>
        )}
      </Stack>
    </Panel>
  );
}

function Logo({ digest }: { digest: string }) {
  const { t } = useTranslation();
  // Kept as a definition is, or the logo would be asked for again just when it has been removed.
  const query = useQuery({ queryKey: [DEFINITIONS, 'logo', digest], queryFn: () => fetchFile('/company/logo') });
  const file = query.data;
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(file ?? new Blob());
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [file],
  );
  return <Loaded query={query}>{() => <img ref={show} alt={t('company.logo')} style={FITTED} />}</Loaded>;
}
