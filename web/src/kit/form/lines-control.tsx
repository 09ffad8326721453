import type { ControlProps } from '@jsonforms/core';
import { JsonFormsDispatch } from '@jsonforms/react';
import { ActionIcon, Button, Input, Text } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import { use, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schema } from '../../metadata/schema.js';
import { describeField } from '../fields/field.js';
import { controlOf } from './default-layout.js';
import { withDefaults } from './form-data.js';
import { FormContext } from './form-context.js';
import classes from './form.module.css';
import { Section, useGroupLabel } from './layouts.js';

/** A list of objects, as a table of inputs. */
export function LinesControl(props: ControlProps) {
  const { data, path, visible, handleChange } = props;
  const { t } = useTranslation();
  const { errors, scope } = use(FormContext);
  const label = useGroupLabel(props);
  const table = useRef<HTMLDivElement>(null);
  // A removal moves the lines up, and what is half typed in a cell must not stay behind.
  const [removals, setRemovals] = useState(0);
  const { items = {}, maxItems = Infinity, readOnly } = props.schema as Schema;
  const enabled = props.enabled && !readOnly;
  const cells = useMemo(
    () => Object.keys(items.properties ?? {}).map((name) => ({ ...controlOf(name), options: { cell: true } })),
    [items.properties],
  );
  if (!visible) return null;
  const lines: unknown[] = Array.isArray(data) ? data : [];
  const fields = Object.entries(items.properties ?? {}).map(([name, schema]) => describeField(name, schema, scope));

  function add() {
    handleChange(path, [...lines, withDefaults(items, {})]);
    requestAnimationFrame(() =>
      table.current?.querySelector<HTMLElement>('tbody tr:last-child :is(input, textarea)')?.focus(),
    );
  }
  function remove(index: number) {
    handleChange(path, lines.toSpliced(index, 1));
    setRemovals(removals + 1);
  }
  return (
    <Section label={label}>
      <div ref={table} style={{ overflowX: 'auto' }}>
        {lines.length > 0 && (
          <table className={classes.lines}>
            <thead>
              <tr>
                {fields.map((field) => (
                  <th key={field.name}>{field.label}</th>
                ))}
              </tr>
            </thead>
            <tbody key={removals}>
              {lines.map((_, index) => (
                <tr key={index}>
                  {cells.map((cell, column) => (
                    <td key={cell.scope} data-kind={fields[column]?.kind}>
                      <JsonFormsDispatch
                        uischema={cell}
                        schema={items as object}
                        path={`${path}.${index}`}
                        enabled={enabled}
                      />
                    </td>
                  ))}
                  {enabled && (
                    <td className={classes.remove}>
                      <ActionIcon
                        variant="subtle"
                        color="gray"
                        aria-label={t('form.remove-line', { line: index + 1 })}
                        onClick={() => remove(index)}
                      >
                        <IconTrash size={16} />
                      </ActionIcon>
                    </td>
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        )}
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
