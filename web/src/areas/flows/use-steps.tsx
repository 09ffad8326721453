import { IconPlus } from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { request, type Row } from '../../api/client.js';
import { lazyPart } from '../../frame/area.js';
import { entityLabel, messageAmong } from '../../i18n/labels.js';
import { recordNames, recordPath, useEntity } from '../../metadata/entities.js';
import { useOperations } from '../../metadata/operations.js';
import type { NextAction } from './next-actions.js';
import type { Asking, Versioned } from './route-dialog.js';

const RouteDialog = lazyPart(() => import('./route-dialog.js'), 'RouteDialog');

type Offer = Pick<NextAction, 'when' | 'rank'>;

/** The messages of a step are `step.<verb>`, `.hint` and `.done`, unless there are some for `step.<entity>.<verb>`. */
export function stepWords(entity: string, verb: string) {
  const word = (suffix: string) => messageAmong(`step.${entity}.${verb}${suffix}`, `step.${verb}${suffix}`);
  return { label: word('') ?? verb, hint: word('.hint'), done: word('.done') ?? '' };
}

/** Makes next actions of a record's routes. Each needs the permission that its route does. */
export function useSteps(entity: string, record: Versioned) {
  const { t } = useTranslation();
  const find = useOperations();
  const path = useEntity(entity)?.path;
  const [name] = recordNames({ ...record });
  const offerOf = (verb: string, { when, rank }: Offer) => ({
    when,
    rank,
    label: stepWords(entity, verb).label,
    permission: find('POST', `${path}/{id}/${verb}`)?.permission,
  });
  return {
    offerOf,

    atOnce: (verb: string, offer: Offer): NextAction => ({
      ...offerOf(verb, offer),
      async run() {
        await request('POST', `${path}/${record.id}/${verb}`, { body: { version: record.version } });
        return stepWords(entity, verb).done;
      },
    }),

    asking(verb: string, options: Offer & Asking): NextAction {
      const { label, hint, done } = stepWords(entity, verb);
      const wording = { title: `${label} · ${name}`, intro: hint, action: label, done };
      const route = `${path}/{id}/${verb}`;
      return {
        ...offerOf(verb, options),
        dialog: (onClose) => <RouteDialog {...wording} {...options} {...{ route, record, entity, onClose }} />,
      };
    },

    editing(options: Offer & Asking): NextAction {
      const route = `${path}/{id}`;
      const wording = { title: `${t('action.edit')} · ${name}`, done: t('record.saved') };
      return {
        when: options.when,
        label: t('action.edit'),
        permission: find('PATCH', route)?.permission,
        dialog: (onClose) => (
          <RouteDialog
            method="PATCH"
            initial={{ ...record }}
            {...wording}
            {...options}
            {...{ route, record, entity, onClose }}
          />
        ),
      };
    },
  };
}

type Creation = Partial<Offer> & Asking & { label?: string; title?: string; done?: string };

/** Makes a next action that creates a record in a dialog, and then opens it unless it is given an `onSuccess`. */
export function useCreating(entity: string, ownRoute?: string): (options: Creation) => NextAction {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const path = useEntity(entity)?.path ?? '';
  const route = ownRoute ?? path;
  const permission = useOperations()('POST', route)?.permission;
  const open = ({ id }: Row) => void navigate(recordPath({ path }, id));
  const title = t('record.new', { entity: entityLabel({ name: entity }) });
  const wording = { title, action: t('action.create'), done: t('record.created') };
  return ({ label, when = true, rank, ...options }) => ({
    label: label ?? t('action.new'),
    icon: label === undefined && <IconPlus size={15} />,
    when,
    rank,
    permission,
    dialog: (onClose) => <RouteDialog onSuccess={open} {...wording} {...options} {...{ route, entity, onClose }} />,
  });
}
