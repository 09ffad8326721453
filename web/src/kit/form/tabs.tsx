import { isVisible, toDataPath, type Category, type LayoutProps, type UISchemaElement } from '@jsonforms/core';
import { JsonFormsDispatch, useJsonForms } from '@jsonforms/react';
import { Tabs } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { use, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { FormContext } from './form-context.js';

/** A tab for each category. No wrong field hides behind one: its tab is marked, and a refusal opens it. */
export function TabsLayout({ uischema, schema, path, enabled, visible, config }: LayoutProps) {
  const { t } = useTranslation();
  const { core } = useJsonForms();
  const { errors } = use(FormContext);
  const [chosen, setChosen] = useState<string | null>(null);
  const tabs = ((uischema as Category).elements as Category[])
    .map((category, index) => ({ category, value: String(index), isWrong: holdsAny(category, [...errors.keys()]) }))
    .filter(({ category }) => !core?.ajv || isVisible(category, core.data, path, core.ajv, config));
  const wrong = tabs.filter(({ isWrong }) => isWrong).map(({ value }) => value);
  const [known, setKnown] = useState(0);
  if (wrong.length !== known) {
    setKnown(wrong.length);
    if (wrong.length > known && !wrong.includes(chosen ?? '')) setChosen(wrong[0] ?? null);
  }
  if (!visible) return null;
  return (
    <Tabs
      value={(tabs.find(({ value }) => value === chosen) ?? tabs[0])?.value ?? null}
      onChange={setChosen}
      keepMountedMode="display-none"
      style={{ gridColumn: '1 / -1' }}
    >
      <Tabs.List mb="md">
        {tabs.map(({ category, value, isWrong }) => (
          <Tabs.Tab
            key={value}
            value={value}
            c={isWrong ? 'red.6' : undefined}
            rightSection={isWrong && <IconAlertCircle size={14} role="img" aria-label={t('form.refused')} />}
          >
            {category.label || Number(value) + 1}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ category, value }) => (
        // The browser goes on to focus an input that it finds invalid, which must be in sight by then.
        <Tabs.Panel key={value} value={value} onInvalidCapture={() => flushSync(() => setChosen(value))}>
          <JsonFormsDispatch uischema={category} {...{ schema, path, enabled }} />
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

function holdsAny(element: UISchemaElement, paths: readonly string[]): boolean {
  if ('elements' in element) return (element.elements as UISchemaElement[]).some((inner) => holdsAny(inner, paths));
  return 'scope' in element && paths.some((path) => `${path}.`.startsWith(`${toDataPath(String(element.scope))}.`));
}
