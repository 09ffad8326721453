import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { use, useEffect, useMemo, useState, type RefObject } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError, fieldErrors } from '../../api/api-error.js';
import type { Row } from '../../api/client.js';
import { fieldLabel } from '../../i18n/labels.js';
import type { Schema } from '../../metadata/schema.js';
import { valueAt } from '../fields/field.js';
import { messageOf } from '../states.js';
import { FormContext } from './form-context.js';
import { isSame } from './form-data.js';

/** The reasons that still stand: each goes when its field is changed. */
export function useReasons(error: unknown, data: Row): ReadonlyMap<string, string> {
  const [refused, setRefused] = useState({ error, data });
  if (refused.error !== error) setRefused({ error, data });
  const standing = [...reasonsOf(error, data)].filter(([path]) =>
    isSame(valueAt(data, path), valueAt(refused.data, path)),
  );
  const text = JSON.stringify(standing);
  return useMemo(() => new Map(JSON.parse(text) as [string, string][]), [text]);
}

function reasonsOf(error: unknown, data: Row): ReadonlyMap<string, string> {
  const isTaken = error instanceof ApiError && error.errors.length === 0 && /duplicate|taken/.test(error.code ?? '');
  const key = ['code', 'username'].find((name) => name in data);
  return isTaken && key ? new Map([[key, error.message]]) : fieldErrors(error);
}

interface RefusalProps {
  readonly error: unknown;
  readonly schema: Schema;
  readonly form: RefObject<HTMLElement | null>;
}

/** Sums up a refusal, so that a reason is seen even if its field is not, and takes the user to the first field. */
export function Refusal({ error, schema, form }: RefusalProps) {
  const { t } = useTranslation();
  const { errors, scope } = use(FormContext);
  useEffect(() => {
    if (!error) return;
    form.current?.querySelector('[role=alert]')?.scrollIntoView({ block: 'nearest' });
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error, form]);
  if (!error || (errors.size === 0 && fieldErrors(error).size > 0)) return null;
  return (
    <Alert color="red" p="sm" icon={<IconAlertCircle size={18} />} title={errors.size > 0 && t('form.refused')}>
      {errors.size === 0 && messageOf(error)}
      {[...errors].map(([path, reason]) => (
        <div key={path}>{`${placeOf(path, schema, scope)}: ${reason}`}</div>
      ))}
    </Alert>
  );
}

/** `lines.0.quantity` is "Lines › 1 › Quantity". */
function placeOf(path: string, root: Schema, scope?: string): string {
  let schema: Schema | undefined = root;
  const labels = path.split('.').map((step) => {
    const isIndex = /^\d+$/.test(step);
    schema = isIndex ? schema?.items : schema?.properties?.[step];
    return isIndex ? Number(step) + 1 : fieldLabel(step, scope, schema?.title);
  });
  return labels.slice(path.startsWith('ext.') ? 1 : 0).join(' › ');
}
