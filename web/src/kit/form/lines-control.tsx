import type { ControlProps } from '@jsonforms/core';
import { JsonFormsDispatch } from '@jsonforms/react';
import { ActionIcon, Button, Input, Text } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import { use, useMemo, useRef, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schema } from '../../metadata/schema.js';
import { describeField } from '../fields/field.js';
import { controlOf, gridOf, inUsualOrder } from './default-layout.js';
import { FormContext } from './form-context.js';
import { withDefaults } from './form-data.js';
import classes from './form.module.css';
import { Section, useGroupLabel } from './layouts.js';

const MAX_COLUMNS = 6;

interface LinesProps {
  readonly item: Schema;
  readonly paths: readonly string[];
  readonly enabled: boolean;
  readonly removeButton: (index: number) => ReactNode;
}

/** A list of objects: a table of inputs, or a card each if they have too many fields for that. */
export function LinesControl(props: ControlProps) {
  const { data, path, visible, handleChange } = props;
  const { t } = useTranslation();
  const { errors } = use(FormContext);
  const label = useGroupLabel(props);
  const list = useRef<HTMLDivElement>(null);
  // A removal moves the lines up, and what is half typed in a cell must not stay behind.
  const [removals, setRemovals] = useState(0);
  if (!visible) return null;
  const { items: item = {}, maxItems = Infinity, readOnly } = props.schema as Schema;
  const enabled = props.enabled && !readOnly;
  const lines: unknown[] = Array.isArray(data) ? data : [];
  const Lines = enabled && Object.keys(item.properties ?? {}).length > MAX_COLUMNS ? LineCards : LineTable;

  function add() {
    handleChange(path, [...lines, withDefaults(item, {})]);
    requestAnimationFrame(() =>
      list.current?.querySelector<HTMLElement>('[data-line]:last-child :is(input, textarea)')?.focus(),
    );
  }
  function remove(index: number) {
    handleChange(path, lines.toSpliced(index, 1));
    setRemovals(removals + 1);
  }
  const removeButton = (index: number) => (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={t('form.remove-line', { line: index + 1 })}
      onClick={() => remove(index)}
    >
      <IconTrash size={16} />
    </ActionIcon>
  );
  const paths = lines.map((_, index) => `${path}.${index}`);
  return (
    <Section label={label}>
      <div ref={list} style={{ overflowX: 'auto' }} tabIndex={enabled || lines.length === 0 ? undefined : 0}>
        {lines.length > 0 && <Lines key={removals} {...{ item, paths, enabled, removeButton }} />}
      </div>
      {errors.has(path) && <Input.Error mb={6}>{errors.get(path)}</Input.Error>}
      {!enabled && lines.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('form.no-lines')}
        </Text>
      )}
      {enabled && lines.length < maxItems && (
        <Button variant="subtle" size="compact-sm" ml={-6} leftSection={<IconPlus size={14} />} onClick={add}>
          {t('form.add-line')}
        </Button>
      )}
    </Section>
  );
}

function LineTable({ item, paths, enabled, removeButton }: LinesProps) {
  const { scope } = use(FormContext);
  const cells = useMemo(
    () => Object.keys(item.properties ?? {}).map((name) => ({ ...controlOf(name), options: { cell: true } })),
    [item],
  );
  const fields = Object.entries(item.properties ?? {}).map(([name, schema]) => describeField(name, schema, scope));
  return (
    <table className={classes.lines}>
      <thead>
        <tr>
          {fields.map((field) => (
            <th key={field.name}>{field.label}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {paths.map((path, index) => (
          <tr key={path} data-line>
            {cells.map((cell, column) => (
              <td key={cell.scope} data-kind={fields[column]?.kind}>
                <JsonFormsDispatch uischema={cell} schema={item as object} path={path} enabled={enabled} />
              </td>
            ))}
            {enabled && <td className={classes.remove}>{removeButton(index)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function LineCards({ item, paths, enabled, removeButton }: LinesProps) {
  const layout = useMemo(() => gridOf(inUsualOrder(Object.keys(item.properties ?? {}))), [item]);
  return paths.map((path, index) => (
    <div key={path} data-line className={classes.card}>
      <JsonFormsDispatch uischema={layout} schema={item as object} path={path} enabled={enabled} />
      {removeButton(index)}
    </div>
  ));
}
