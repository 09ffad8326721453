import { Button, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Row } from '../../api/client.js';
import { Dialog, DialogButtons } from '../dialog.js';
import { confirmDiscard, useUnsavedChanges } from '../unsaved-changes.js';
import { useSave } from '../use-action.js';
import { isSame, withDefaults } from './form-data.js';
import { SchemaForm, type SchemaFormProps } from './schema-form.js';

interface FormDialogProps<Body, Result> extends Pick<SchemaFormProps, 'schema' | 'uiSchema' | 'scope'> {
  readonly title: string;
  readonly intro?: ReactNode;
  readonly size?: string | number;
  readonly initial?: Row;
  /** The verb on the button: "Save" if left out. */
  readonly action?: string;
  readonly tone?: 'danger';
  /** Gets what was typed, which only the server checks. What it throws is shown in the form. */
  readonly onSubmit: (body: Body) => Promise<Result>;
  readonly done?: string;
  readonly onSuccess?: (result: Result) => void;
  readonly onClose: () => void;
  /** Stands below the fields, inside the form. */
  readonly children?: (data: Row) => ReactNode;
}

function markFirstInput(form: HTMLFormElement | null): void {
  form?.querySelector('input:not([type=hidden]), textarea')?.setAttribute('data-autofocus', '');
}

/** Asks for the body of one request, and closes when that has succeeded. */
export function FormDialog<Body = Row, Result = unknown>(props: FormDialogProps<Body, Result>) {
  const {
    title,
    intro,
    size = 'lg',
    schema,
    uiSchema,
    scope,
    action,
    tone,
    onSubmit,
    done,
    onSuccess,
    onClose,
  } = props;
  const { t } = useTranslation();
  const [initial] = useState(() => withDefaults(schema, props.initial ?? {}));
  const [data, setData] = useState(initial);
  const [isAsking, setAsking] = useState(false);
  const hasChanges = !isSame(initial, data);
  const release = useUnsavedChanges(hasChanges);
  const save = useSave(onSubmit, {
    done,
    onSuccess(result) {
      release();
      onClose();
      onSuccess?.(result);
    },
  });

  async function close() {
    setAsking(true);
    if (!hasChanges || (await confirmDiscard())) onClose();
    setAsking(false);
  }
  return (
    <Dialog title={title} size={size} onClose={() => void close()} closeOnEscape={!isAsking}>
      <form
        ref={markFirstInput}
        onSubmit={(event) => {
          event.preventDefault();
          // React hands the event on to a form that this dialog is rendered in.
          event.stopPropagation();
          if (!save.isPending) save.mutate(data as Body);
        }}
      >
        {intro && (
          <Text component="div" size="sm" c="dimmed" mb="md">
            {intro}
          </Text>
        )}
        <SchemaForm {...{ schema, uiSchema, scope, data }} onChange={setData} error={save.error} />
        {props.children?.(data)}
        <DialogButtons>
          <Button variant="default" onClick={onClose}>
            {/* Beside "Cancel order", "Cancel" would be ambiguous. */}
            {t(tone ? 'action.go-back' : 'action.cancel')}
          </Button>
          <Button type="submit" color={tone && 'red'} loading={save.isPending}>
            {action ?? t('action.save')}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
