import { Button, Group, Stack, Text, UnstyledButton } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useCan } from '../../../../account/account.js';
import { IconButton } from '../../../../kit/commands.js';
import { labelOf } from '../../../../kit/fields/field.js';
import { controlOf } from '../../../../kit/form/default-layout.js';
import { Panel } from '../../../../kit/page.js';
import { omitFields } from '../../../../metadata/schema.js';
import { FieldDialog, useExtensibleEntities } from '../../fields/field-dialog.js';
import { WRITE_FIELDS } from '../../fields/field-table.js';
import { scopesOf } from '../design/design.js';
import { elementsOf, type Element } from '../design/layout-tree.js';
import { kindOf, type Bench } from './bench.js';
import classes from './designer.module.css';
import { ElementIcon } from './element-icon.js';
import { OwnFieldDialog } from './own-field-dialog.js';

/** A task's form has fields of its own. A record's has only those of its entity. */
export type Purpose = 'record' | 'task';

/** What can be put on the form, by a click or by dragging. */
export function Palette({ bench, purpose }: { bench: Bench; purpose: Purpose }) {
  const { t } = useTranslation();
  const { design, layout, sources } = bench;
  const [dialog, setDialog] = useState<'own' | 'custom'>();
  const isExtensible = useExtensibleEntities().some(({ name }) => name === design.entity);
  const mayExtend = useCan()(WRITE_FIELDS) && isExtensible;
  const placed = scopesOf(layout);
  const free = sources.filter(({ scope }) => !placed.includes(scope));
  const tabs = elementsOf(layout).filter(({ element }) => element.type === 'Category').length;
  const tab = (number: number) => ({
    type: 'Category',
    label: t('designer.tab', { number }),
    options: { grid: true },
    elements: [],
  });
  const containers: Element[] = [
    { type: 'Group', label: t('designer.kind.Group'), options: { grid: true }, elements: [] },
    { type: 'HorizontalLayout', elements: [] },
    { type: 'Categorization', elements: [tab(1), tab(2)] },
    ...(elementsOf(layout).some(({ element }) => element.type === 'Categorization') ? [tab(tabs + 1)] : []),
    { type: 'Label', text: t('designer.kind.Label') },
  ];
  const opener = (label: string, opens: typeof dialog) => (
    <Button
      variant="subtle"
      size="compact-sm"
      h="auto"
      mih={28}
      px={6}
      justify="start"
      classNames={{ label: classes.wrapping }}
      leftSection={<IconPlus size={15} />}
      onClick={() => setDialog(opens)}
    >
      {label}
    </Button>
  );
  const close = () => setDialog(undefined);
  return (
    <Panel title={t('designer.palette')} padding="xs">
      <Stack gap={2}>
        <div className={classes.caption}>{t('designer.fields')}</div>
        {free.map(({ key, scope, field, isCustom }) => (
          <Group key={scope} gap={0} wrap="nowrap">
            <Offer bench={bench} element={{ type: 'Control', scope }} label={labelOf(field)} />
            {purpose === 'task' && !isCustom && (
              <IconButton
                icon={IconTrash}
                label={t('action.delete')}
                subject={labelOf(field)}
                onClick={() => bench.update({ schema: omitFields(design.schema, [key]) })}
              />
            )}
          </Group>
        ))}
        {free.length === 0 && sources.length > 0 && (
          <Text size="xs" c="dimmed" px={6} pb={4}>
            {t('designer.all-placed')}
          </Text>
        )}
        {purpose === 'task' && opener(t('designer.own-field'), 'own')}
        {mayExtend && opener(t('custom.field.new'), 'custom')}
        <div className={classes.caption}>{t('designer.layout')}</div>
        {containers.map((element) => (
          <Offer key={element.type} bench={bench} element={element} label={kindOf(element)} />
        ))}
      </Stack>
      <Suspense>
        {dialog === 'own' && <OwnFieldDialog bench={bench} onClose={close} />}
        {dialog === 'custom' && (
          <FieldDialog
            entity={design.entity}
            onSuccess={({ key }) => {
              const { scope } = controlOf(key, controlOf('ext').scope);
              // The generic layout has it already.
              if (!placed.includes(scope)) bench.add({ type: 'Control', scope });
            }}
            onClose={close}
          />
        )}
      </Suspense>
    </Panel>
  );
}

function Offer({ bench, element, label }: { bench: Bench; element: Element; label: string }) {
  const { t } = useTranslation();
  return (
    <UnstyledButton
      className={classes.item}
      aria-label={t('designer.add', { name: label })}
      draggable
      onDragStart={(event) => {
        event.dataTransfer.setData('text/plain', label);
        bench.setDragged({ element });
      }}
      onDragEnd={() => bench.setDragged(undefined)}
      onClick={() => bench.add(element)}
    >
      <ElementIcon type={element.type} />
      <span>{label}</span>
    </UnstyledButton>
  );
}
