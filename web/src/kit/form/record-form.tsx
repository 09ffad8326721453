import { Alert, Button, Stack, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconUsers } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { fieldLabel } from '../../i18n/labels.js';
import { Panel } from '../page.js';
import classes from './form.module.css';
import { SchemaForm, type SchemaFormProps } from './schema-form.js';
import { useDraft, type DraftOptions } from './use-draft.js';

type Draft = ReturnType<typeof useDraft>;

interface DraftPanelProps {
  readonly draft: Draft;
  readonly title?: string;
  /** The verb on the button. With one, the form can be sent unchanged, as a new record or a task can. */
  readonly action?: string;
  readonly readOnly?: boolean;
  readonly children: ReactNode;
}

/** A panel around any inputs, with the buttons that save or discard their draft. */
export function DraftPanel({ draft, title, action, readOnly, children }: DraftPanelProps) {
  const { t, i18n } = useTranslation();
  const form = useRef<HTMLFormElement>(null);
  // Inputs keep text that they cannot read, so discarding starts them anew.
  const [discards, setDiscards] = useState(0);
  const canSave = !readOnly && (draft.hasChanges || action !== undefined);
  useHotkeys([['mod+S', () => canSave && form.current?.requestSubmit()]], []);
  const fields = new Intl.ListFormat(i18n.language).format(draft.overtaken?.map((name) => fieldLabel(name)) ?? []);
  function discard() {
    draft.discard();
    setDiscards(discards + 1);
  }
  return (
    <Panel title={title} padding={0}>
      <form
        ref={form}
        onSubmit={(event) => {
          event.preventDefault();
          if (canSave) draft.save();
        }}
      >
        <Stack key={discards} p="md">
          {draft.overtaken && (
            <Alert color="yellow" p="sm" icon={<IconUsers size={18} />} title={t('form.overtaken')}>
              {fields && t('form.overtaken.fields', { fields })} {t('form.overtaken.hint')}
            </Alert>
          )}
          {children}
        </Stack>
        {!readOnly && (
          <div className={classes.saveBar}>
            {draft.hasChanges && !action && (
              <>
                <Text size="sm" c="dimmed" mr="auto">
                  {t('form.changed')}
                </Text>
                <Button variant="default" onClick={discard}>
                  {t('action.discard')}
                </Button>
              </>
            )}
            <Button type="submit" disabled={!canSave} loading={draft.isSaving}>
              {action ?? t('action.save')}
            </Button>
          </div>
        )}
      </form>
    </Panel>
  );
}

type RecordFormProps<Result> = DraftOptions<Result> &
  Pick<SchemaFormProps, 'schema' | 'uiSchema' | 'scope'> &
  Pick<DraftPanelProps, 'title' | 'action' | 'readOnly'>;

/** A whole form for a record or a task, drawn from a schema. */
export function RecordForm<Result>({
  schema,
  uiSchema,
  scope,
  title,
  action,
  readOnly,
  ...options
}: RecordFormProps<Result>) {
  const draft = useDraft(options);
  return (
    <DraftPanel {...{ draft, title, action, readOnly }}>
      <SchemaForm
        key={String(readOnly)}
        {...{ schema, uiSchema, scope, readOnly }}
        data={draft.data}
        onChange={draft.setData}
        error={draft.error}
      />
    </DraftPanel>
  );
}
