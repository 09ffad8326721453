import { Select, Text } from '@mantine/core';
import { useTranslation } from 'react-i18next';
import { FieldInput } from '../../../../kit/fields/field-input.js';
import { labelOf } from '../../../../kit/fields/field.js';
import { asDeclared } from '../../../../kit/form/control.js';
import { EFFECTS, readRule, takesValue, writeRule, type SimpleRule, type Test } from '../design/rules.js';
import type { ElementProps } from './properties.js';

const ALWAYS = 'ALWAYS';
const CHOICE = {
  allowDeselect: false,
  comboboxProps: { keepMounted: false, width: 220, position: 'bottom-start' },
} as const;

/** When an element is shown or can be changed, by the value of another field. */
export function RuleEditor({ bench, element, onChange }: ElementProps) {
  const { t } = useTranslation();
  const rule = readRule(element.rule);
  if (element.rule && !rule) {
    return (
      <Text size="sm" c="dimmed">
        {t('designer.rule.complex')}
      </Text>
    );
  }
  const others = bench.sources.filter(
    ({ scope, field }) => scope !== element.scope && !['json', 'list'].includes(field.kind ?? ''),
  );
  const source = others.find(({ scope }) => scope === rule?.scope);
  const start: SimpleRule = { effect: 'SHOW', scope: others[0]?.scope ?? '', test: 'filled' };
  const change = (changes: Partial<SimpleRule>) => onChange({ rule: writeRule({ ...(rule ?? start), ...changes }) });
  const isTick = (scope?: string | null) => others.find((other) => other.scope === scope)?.field.kind === 'boolean';
  const tests =
    isTick(rule?.scope) && !takesValue(rule?.test ?? 'filled')
      ? [
          { value: 'filled', label: t('designer.test.ticked') },
          { value: 'empty', label: t('designer.test.unticked') },
        ]
      : ['is', 'isNot', 'filled', 'empty'].map((value) => ({ value, label: t(`designer.test.${value}`) }));
  return (
    <>
      <Select
        {...CHOICE}
        label={t('designer.rule')}
        data={[ALWAYS, ...EFFECTS].map((value) => ({ value, label: t(`designer.effect.${value}`) }))}
        value={rule?.effect ?? ALWAYS}
        disabled={others.length === 0 && !rule}
        onChange={(effect) => (effect && effect !== ALWAYS ? change({ effect }) : onChange({ rule: undefined }))}
      />
      {rule && (
        <>
          <Select
            {...CHOICE}
            label={t('designer.kind.Control')}
            searchable
            data={others.map(({ scope, field }) => ({ value: scope, label: labelOf(field) }))}
            value={source?.scope ?? null}
            onChange={(scope) =>
              scope && change({ scope, test: isTick(scope) ? 'filled' : rule.test, value: undefined })
            }
          />
          <Select
            {...CHOICE}
            label={t('designer.test')}
            data={tests}
            value={rule.test}
            onChange={(test) => change({ test: test as Test })}
          />
          {source && takesValue(rule.test) && (
            <FieldInput
              key={source.scope}
              field={source.field}
              label={t('designer.value')}
              value={rule.value}
              onChange={(value) => change({ value: asDeclared(value, source.schema) })}
            />
          )}
        </>
      )}
    </>
  );
}
