import { Alert, Anchor, Badge, Button, SegmentedControl, Stack } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconAlertCircle, IconArrowBackUp, IconArrowForwardUp, IconTrash } from '@tabler/icons-react';
import { useId, useRef, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { api } from '../../../../api/client.js';
import { refreshDefinitions } from '../../../../api/query-client.js';
import { Command, deletionOf, IconButton } from '../../../../kit/commands.js';
import { MenuPage } from '../../../../kit/menu-page.js';
import { Panel } from '../../../../kit/page.js';
import { ErrorAlert } from '../../../../kit/states.js';
import { useSave } from '../../../../kit/use-action.js';
import { redefine } from '../../definitions.js';
import type { Design } from '../design/design.js';
import { elementAt } from '../design/layout-tree.js';
import { useBench, type Bench, type BenchOptions } from './bench.js';
import classes from './designer.module.css';
import { JsonView } from './json-view.js';
import { Outline } from './outline.js';
import { Palette, type Purpose } from './palette.js';
import { Preview } from './preview.js';
import { Properties } from './properties.js';

interface DesignerProps extends BenchOptions {
  readonly id: string;
  readonly isStored: boolean;
  readonly purpose: Purpose;
  readonly title: string;
  readonly description: ReactNode;
  /** What users get below the designed layout. */
  readonly appended?: readonly object[];
  /** The design as it is to be stored. */
  readonly complete?: (design: Design) => Design;
  readonly actions?: ReactNode;
}

export function Designer(props: DesignerProps) {
  const {
    id,
    isStored,
    purpose,
    title,
    description,
    state,
    schema,
    scope,
    appended = [],
    complete = (design) => design,
  } = props;
  const { t } = useTranslation();
  const navigate = useNavigate();
  const bench = useBench(props);
  const formId = useId();
  const form = useRef<HTMLFormElement>(null);
  const [view, setView] = useState('design');
  const params = { path: { id } };
  const design = complete({ ...state.design, uiSchema: bench.layout });
  const saving = useSave(
    async () => {
      const body = { ...design, schema: { ...design.schema }, uiSchema: { ...design.uiSchema } };
      await redefine<unknown>(
        isStored ? api.PUT('/forms/{id}', { params, body }) : api.POST('/forms', { body: { ...body, id } }),
      );
      state.markSaved(state.design);
    },
    { done: t('record.saved') },
  );
  const canSave = (state.hasChanges || !isStored) && bench.faults.length === 0;
  useHotkeys([['mod+S', () => form.current?.requestSubmit()]], []);
  useHotkeys([
    ['mod+Z', () => state.undo?.()],
    ['mod+shift+Z', () => state.redo?.()],
  ]);
  async function remove() {
    await api.DELETE('/forms/{id}', { params });
    state.release();
    await navigate('/forms');
    await refreshDefinitions();
  }
  const views = [
    { value: 'design', label: t('designer.view') },
    { value: 'json', label: 'JSON' },
  ];
  const actions = (
    <>
      <div className={classes.buttons}>
        <IconButton
          icon={IconArrowBackUp}
          label={t('designer.undo')}
          disabled={!state.undo}
          onClick={() => state.undo?.()}
        />
        <IconButton
          icon={IconArrowForwardUp}
          label={t('designer.redo')}
          disabled={!state.redo}
          onClick={() => state.redo?.()}
        />
      </div>
      <SegmentedControl size="xs" aria-label={t('designer.views')} data={views} value={view} onChange={setView} />
      {props.actions}
      {isStored && (
        <Command
          icon={IconTrash}
          label={t('action.delete')}
          question={deletionOf(title, t(`designer.delete.${purpose}`))}
          act={remove}
          done={t('record.deleted')}
        />
      )}
      <Button type="submit" form={formId} disabled={!canSave} loading={saving.isPending}>
        {t('action.save')}
      </Button>
    </>
  );
  return (
    <MenuPage
      {...{ title, description, actions }}
      badge={state.hasChanges && <Badge color="yellow">{t('form.changed')}</Badge>}
    >
      <ErrorAlert error={saving.error} />
      <Faults bench={bench} />
      <div className={classes.bench} data-view={view}>
        {view === 'design' && (
          <>
            <Palette bench={bench} purpose={purpose} />
            <Outline bench={bench} />
          </>
        )}
        <form
          ref={form}
          id={formId}
          hidden={view === 'design'}
          onSubmit={(event) => {
            event.preventDefault();
            if (canSave && !saving.isPending) saving.mutate();
          }}
        >
          {view === 'json' && (
            <Panel title="JSON">
              <JsonView design={design} onChange={state.change} />
            </Panel>
          )}
        </form>
        <Stack className={classes.result}>
          {view === 'design' && <Properties bench={bench} />}
          <Preview
            schema={schema}
            uiSchema={{ ...bench.layout, elements: [...(bench.layout.elements ?? []), ...appended] }}
            scope={scope}
            selected={view === 'design' ? bench.selected : undefined}
          />
        </Stack>
      </div>
    </MenuPage>
  );
}

/** Each leads to its element, or puts the missing field on the form. */
function Faults({ bench }: { bench: Bench }) {
  const { t } = useTranslation();
  if (bench.faults.length === 0) return null;
  return (
    <Alert color="red" p="sm" icon={<IconAlertCircle size={18} />} title={t('form.refused')}>
      {bench.faults.map(({ kind, place, source }, index) => {
        const element = (place && elementAt(bench.layout, place)) ?? { type: 'Control', scope: source?.scope };
        return (
          <div key={index}>
            <Anchor
              component="button"
              c="inherit"
              underline="always"
              onClick={() => (place ? bench.select(place) : bench.add(element))}
            >
              {bench.nameOf(element)}
            </Anchor>
            : {t(`designer.fault.${kind}`)}
          </div>
        );
      })}
    </Alert>
  );
}
