import { Badge, Group, Stack, Text } from '@mantine/core';
import { IconAdjustments, IconBell, IconEye, IconKey, IconPencil, IconSend, IconWorld } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { messageAmong } from '../../../i18n/labels.js';

/** The API words each capability as one of these and its subject. Any other is shown as it comes. */
const KINDS = [
  { start: 'Read and write ', key: 'write', icon: IconPencil },
  { start: 'Read ', key: 'read', icon: IconEye },
  { start: 'Publish ', key: 'publish', icon: IconSend },
  { start: 'Subscribe to ', key: 'subscribe', icon: IconBell },
  { start: 'Call ', key: 'call', icon: IconWorld },
  { start: 'Use the setting ', key: 'setting', icon: IconAdjustments },
  { start: 'Use the secret ', key: 'secret', icon: IconKey },
];

interface CapabilitiesProps {
  readonly capabilities?: readonly string[];
  /** Those that the installed version lacks. */
  readonly added?: readonly string[];
}

export function Capabilities({ capabilities = [], added = [] }: CapabilitiesProps) {
  const { t } = useTranslation();
  return (
    <>
      <Stack component="ul" gap={6} p={0} m={0} aria-label={t('plugins.capabilities')}>
        {capabilities.map((capability) => {
          const kind = KINDS.find(({ start }) => capability.startsWith(start));
          const subject = capability.slice(kind?.start.length);
          const name = (kind?.start.startsWith('Read') && messageAmong(`plugins.facade.${subject}`)) || subject;
          const Icon = kind?.icon ?? IconAdjustments;
          return (
            <Group component="li" key={capability} gap="xs" wrap="nowrap" align="start">
              <Icon size={17} color="var(--mantine-color-gray-6)" />
              <span style={{ overflowWrap: 'anywhere' }}>
                {kind ? t(`plugins.may.${kind.key}`, { name }) : capability}
              </span>
              {added.includes(capability) && <Badge color="yellow">{t('plugins.added')}</Badge>}
            </Group>
          );
        })}
      </Stack>
      <Text size="xs" c="dimmed" mt={capabilities.length > 0 ? 'xs' : 0}>
        {t(capabilities.length > 0 ? 'plugins.besides' : 'plugins.only-own')}
      </Text>
    </>
  );
}
