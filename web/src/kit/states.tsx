import { Alert, Button, Skeleton, Stack, Text, ThemeIcon, VisuallyHidden } from '@mantine/core';
import { IconAlertCircle, IconAlertTriangle, IconInbox, IconZoomQuestion, type Icon } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '../api/api-error.js';

export function Loading() {
  const { t } = useTranslation();
  return (
    <Stack gap="sm" p="lg" role="status" aria-busy>
      <VisuallyHidden>{t('state.loading')}</VisuallyHidden>
      {['30%', '85%', '70%'].map((width) => (
        <Skeleton key={width} height={12} width={width} />
      ))}
    </Stack>
  );
}

interface EmptyProps {
  readonly icon?: Icon;
  readonly title: string;
  readonly hint?: ReactNode;
  readonly action?: ReactNode;
}

export function Empty({ icon: Picture = IconInbox, title, hint, action }: EmptyProps) {
  return (
    <Stack align="center" gap={4} px="md" py={48} ta="center">
      <ThemeIcon variant="light" color="gray" size={40} radius="xl" mb={8}>
        <Picture size={20} />
      </ThemeIcon>
      <Text fw={600}>{title}</Text>
      <Text size="sm" c="dimmed" maw={460} mb={action ? 12 : 0}>
        {hint}
      </Text>
      {action}
    </Stack>
  );
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** In place of something that could not be read. */
export function Failure({ error, onRetry }: { error: unknown; onRetry: () => void }) {
  const { t } = useTranslation();
  const { status = 0, correlationId: id } = error instanceof ApiError ? error : {};
  if (status === 404) return <Empty icon={IconZoomQuestion} title={t('error.not-found')} hint={messageOf(error)} />;
  return (
    <div role="alert">
      <Empty
        icon={IconAlertTriangle}
        title={t('error.load')}
        hint={`${messageOf(error)} ${status >= 500 && id ? t('error.reference', { id }) : ''}`}
        action={
          <Button variant="default" onClick={onRetry}>
            {t('action.retry')}
          </Button>
        }
      />
    </div>
  );
}

/** Why something that the user asked for was not done. Shows nothing without an error. */
export function ErrorAlert({ error }: { error: unknown }) {
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertCircle size={18} />} p="sm">
      {messageOf(error)}
    </Alert>
  );
}

/** A query's data, or its loading or error state. Data that is already there outlasts a failed refresh. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}) {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <Failure error={query.error} onRetry={() => void query.refetch()} /> : <Loading />;
}
