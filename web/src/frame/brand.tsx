import { Group, Text } from '@mantine/core';
import logo from './logo.svg';

export function Brand({ size }: { size: number }) {
  return (
    <Group gap={10} wrap="nowrap">
      <img src={logo} alt="" width={size} height={size} />
      <Text component="span" fw={650} fz={size * 0.64} lts="-0.02em">
        vibe-erp
      </Text>
    </Group>
  );
}
