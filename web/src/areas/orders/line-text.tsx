import { Anchor, Box, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useReferencedRecord } from '../../kit/fields/use-references.js';

/** What a line is for, above its item's code. */
export function LineText({ line }: { line: { itemCode: string; description: string } }) {
  const item = useReferencedRecord({ entity: 'Item', by: 'code' }, line.itemCode);
  return (
    <Box miw={128}>
      {line.description}
      <Text size="xs" c="dimmed">
        {item ? (
          <Anchor component={Link} to={`/catalog/items/${String(item.id)}`} inherit>
            {line.itemCode}
          </Anchor>
        ) : (
          line.itemCode
        )}
      </Text>
    </Box>
  );
}
