import { Button, SimpleGrid, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { IconArmchair, IconBuilding, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { answer, api } from '../../api/client.js';
import { confirm } from '../../kit/confirm.js';
import { Page, Panel } from '../../kit/page.js';
import { ErrorAlert } from '../../kit/states.js';
import { useSave } from '../../kit/use-action.js';
import { skipFirstRun } from './use-first-run.js';

export function Welcome() {
  const { t } = useTranslation();
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const loading = useSave(() => answer(api.POST('/sample-company', { body: { timeZone } })), {
    done: t('first-run.sample.done'),
  });
  async function askToLoad() {
    const question = { title: t('first-run.sample.question'), message: t('first-run.sample.warning') };
    if (await confirm({ ...question, action: t('first-run.sample.confirm') })) loading.mutate();
  }
  return (
    <Page title={t('first-run.title')} description={t('first-run.hint')}>
      <Stack maw={860}>
        <ErrorAlert error={loading.error} />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <Choice icon={IconBuilding} title={t('first-run.own')} text={t('first-run.own.hint')}>
            <Button component={Link} to="/first-run" inert={loading.isPending}>
              {t('first-run.own.action')}
            </Button>
          </Choice>
          <Choice icon={IconArmchair} title={t('first-run.sample')} text={t('first-run.sample.hint')}>
            <Button variant="default" loading={loading.isPending} onClick={() => void askToLoad()}>
              {t('first-run.sample.action')}
            </Button>
          </Choice>
        </SimpleGrid>
        <div role="status">
          {loading.isPending ? (
            <Text size="sm">{t('first-run.sample.loading')}</Text>
          ) : (
            <Button variant="subtle" color="gray" onClick={skipFirstRun}>
              {t('first-run.skip')}
            </Button>
          )}
        </div>
      </Stack>
    </Page>
  );
}

interface ChoiceProps {
  readonly icon: Icon;
  readonly title: string;
  readonly text: string;
  readonly children: ReactNode;
}

function Choice({ icon: Picture, title, text, children }: ChoiceProps) {
  return (
    <Panel padding="xl">
      <Stack gap="xs" align="start">
        <ThemeIcon variant="light" size={44} radius="md" mb={4}>
          <Picture size={24} stroke={1.6} />
        </ThemeIcon>
        <Title order={2} fz="lg">
          {title}
        </Title>
        <Text size="sm" c="dimmed" mih="6.5em">
          {text}
        </Text>
        {children}
      </Stack>
    </Panel>
  );
}
