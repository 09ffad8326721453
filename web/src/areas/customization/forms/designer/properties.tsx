import { Alert, Checkbox, Group, Select, Stack, Text, TextInput } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { messageAmong } from '../../../../i18n/labels.js';
import { LANGUAGES } from '../../../../i18n/language.js';
import { Panel } from '../../../../kit/page.js';
import { isRequired, toggleRequired } from '../design/design.js';
import {
  accepts,
  elementAt,
  elementsOf,
  isAt,
  isWithin,
  move,
  parentOf,
  replace,
  type Element,
  type Place,
} from '../design/layout-tree.js';
import { kindOf, type Bench } from './bench.js';
import classes from './designer.module.css';
import { RuleEditor } from './rule-editor.js';

export interface ElementProps {
  readonly bench: Bench;
  readonly element: Element;
  readonly onChange: (changes: Partial<Element>) => void;
}

/** The settings of the selected element. */
export function Properties({ bench }: { bench: Bench }) {
  const { t } = useTranslation();
  const { layout, selected } = bench;
  const element = selected && elementAt(layout, selected);
  if (!selected || !element) {
    return (
      <Panel title={t('designer.properties')}>
        <Text size="sm" c="dimmed">
          {t('designer.select')}
        </Text>
      </Panel>
    );
  }
  const onChange = (changes: Partial<Element>) =>
    bench.update({ uiSchema: replace(layout, selected, { ...element, ...changes }) });
  const props = { bench, element, onChange };
  const fault = bench.faults.find(({ place }) => place && isAt(place, selected));
  const name = [...new Set([kindOf(element), bench.nameOf(element)])].join(' · ');
  return (
    <Panel
      title={t('designer.properties')}
      actions={
        <Text size="sm" c="dimmed" truncate maw={280}>
          {name}
        </Text>
      }
    >
      <Stack gap="sm">
        {fault && (
          <Alert color="red" p="xs">
            {t(`designer.fault.${fault.kind}`)}
          </Alert>
        )}
        {element.type !== 'Categorization' && <Labels {...props} />}
        <Switches {...props} />
        <div className={classes.inputs}>
          <Container bench={bench} element={element} place={selected} />
          <RuleEditor {...props} />
        </div>
      </Stack>
    </Panel>
  );
}

function Labels({ bench, element, onChange }: ElementProps) {
  const { t } = useTranslation();
  const { i18n, options } = element;
  const property = element.type === 'Label' ? 'text' : 'label';
  const own = (i18n && messageAmong(i18n)) ?? element[property];
  function translate(tag: string, text: string) {
    const labels = Object.entries({ ...options?.labels, [tag]: text }).filter(([, label]) => label);
    onChange({ options: { ...options, labels: labels.length > 0 ? Object.fromEntries(labels) : undefined } });
  }
  return (
    <div className={classes.inputs}>
      <TextInput
        label={t('field.label')}
        placeholder={element.scope && bench.nameOf({ type: element.type, scope: element.scope })}
        value={typeof own === 'string' ? own : ''}
        onChange={(event) => onChange({ [property]: event.target.value || undefined, i18n: undefined })}
      />
      {Object.entries(LANGUAGES).map(([tag, language]) => (
        <TextInput
          key={tag}
          label={language}
          lang={tag}
          placeholder={t('designer.same')}
          value={String(options?.labels?.[tag] ?? '')}
          onChange={(event) => translate(tag, event.target.value)}
        />
      ))}
    </div>
  );
}

function Switches({ bench, element, onChange }: ElementProps) {
  const { t } = useTranslation();
  const source = bench.sourceOf(element);
  const isInput = source && !source.schema.readOnly;
  const option = (name: string) => (
    <Checkbox
      label={t(`designer.option.${name}`)}
      checked={element.options?.[name] === true}
      onChange={(event) => onChange({ options: { ...element.options, [name]: event.target.checked || undefined } })}
    />
  );
  return (
    <Group gap="lg" className={classes.switches}>
      {isInput && source.field.kind !== 'json' && (
        <Checkbox
          label={t('field.CustomField.required')}
          checked={isRequired(bench.schema, source)}
          disabled={isRequired(bench.demanded, source)}
          onChange={() => bench.update({ schema: toggleRequired(bench.design.schema, source) })}
        />
      )}
      {isInput && !isRequired(bench.schema, source) && option('readonly')}
      {isInput && source.field.kind === 'text' && option('multi')}
      {['Group', 'VerticalLayout', 'Category'].includes(element.type) && option('grid')}
    </Group>
  );
}

/** A way to move far without dragging. */
function Container({ bench, element, place }: { bench: Bench; element: Element; place: Place }) {
  const { t } = useTranslation();
  const { layout } = bench;
  const containers = [{ element: layout, place: [] }, ...elementsOf(layout)].filter(
    (other) => accepts(other.element, element) && !isWithin(other.place, place),
  );
  const data = containers.map((other, index) => ({
    value: String(index),
    label: other.place.length === 0 ? t('designer.root') : bench.nameOf(other.element),
  }));
  function moveTo(index: string | null) {
    const target = containers[Number(index)];
    if (target) bench.apply(move(layout, place, [...target.place, target.element.elements?.length ?? 0]));
  }
  return (
    <Select
      label={t('designer.container')}
      data={data}
      value={String(containers.findIndex((other) => isAt(other.place, parentOf(place))))}
      allowDeselect={false}
      comboboxProps={{ keepMounted: false }}
      onChange={moveTo}
    />
  );
}
