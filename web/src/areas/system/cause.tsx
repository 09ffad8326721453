import { Alert, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';

/** Why something failed, in the words and lines of whatever threw. */
export function Cause({ title, text }: { title: string; text: string }) {
  return (
    <Alert color="red" p="sm" icon={<IconAlertCircle size={18} />} title={title}>
      <Text size="xs" ff="monospace" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {text}
      </Text>
    </Alert>
  );
}
