import { Anchor, Group, Stack, Text } from '@mantine/core';
import { IconAlertTriangleFilled, IconCircleXFilled } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import type { Finding } from './read-findings.js';

interface FindingsProps {
  readonly findings: readonly Finding[];
  /** Makes each place a link. */
  readonly onGo?: (finding: Finding) => void;
}

export function Findings({ findings, onGo }: FindingsProps) {
  const { t } = useTranslation();
  return (
    <Stack component="ul" gap={6} m={0} p={0} aria-label={t('reports.findings')}>
      {findings.map((finding, index) => {
        const { severity, file, line, reason } = finding;
        const [Icon, colour] =
          severity === 'error' ? [IconCircleXFilled, 'red-6'] : [IconAlertTriangleFilled, 'yellow-5'];
        const place = line ? t('reports.place', { file, line: String(line) }) : file;
        return (
          <Group component="li" key={index} gap={8} align="start" wrap="nowrap">
            <Icon
              size={15}
              role="img"
              aria-label={t(`reports.severity.${severity}`)}
              color={`var(--mantine-color-${colour})`}
              style={{ flex: 'none', marginTop: 2 }}
            />
            <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
              {place && onGo ? (
                <Anchor component="button" inherit fw={500} onClick={() => onGo(finding)}>
                  {place}
                </Anchor>
              ) : (
                <Text span inherit fw={600}>
                  {place}
                </Text>
              )}{' '}
              {reason}
            </Text>
          </Group>
        );
      })}
    </Stack>
  );
}
