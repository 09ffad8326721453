import { ConflictError, type Plugin, type PluginContext } from 'vibe-erp/api/v1';

type Tour = { tour: string };
/** The URL of a server that the manifest does not declare. */
type Stop = { url: string };

const PERMISSION = { permission: 'seams.tour.take' };

export default {
  start(context) {
    const { endpoints, eventBus, jobs, taskHandlers } = context;
    eventBus.subscribe<Tour>('seams.toured', ({ payload }) => mark(context, payload.tour, 'event'));
    eventBus.subscribeAfterCommit<Tour>('seams.toured', ({ payload }) => mark(context, payload.tour, 'after commit'));
    jobs.register({ key: 'seams.mark', execute: ({ data }) => mark(context, String(data.tour), 'job') });
    taskHandlers.register({ key: 'seams.double', execute: ({ variables }) => ({ twice: Number(variables.once) * 2 }) });

    endpoints.register(
      'POST',
      '/tours/{tour}',
      async ({ params, body }) => ({ body: await takeTour(context, params.tour!, body as Stop) }),
      PERMISSION,
    );
    endpoints.register(
      'GET',
      '/tours/{tour}',
      async ({ params }) => ({ body: await marksOf(context, params.tour!) }),
      PERMISSION,
    );
  },
} satisfies Plugin;

/** Calls every seam, and tells what each answered. */
async function takeTour(context: PluginContext, tour: string, { url }: Stop) {
  const { audit, entityRegistry, eventBus, facades, files, forms, jobs, logger, reports, resources } = context;
  logger.info(`Taking the tour ${tour}`);
  await eventBus.publish({ topic: 'seams.toured', payload: { tour } });
  await jobs.enqueue('seams.mark', { tour });
  await audit.record({ entity: 'SeamMark', recordId: tour, after: { tour } });
  const pdf = await reports.renderPdf(await resources.read('reports/line.jrxml'), { text: `Tour ${tour}` });
  const process = await context.workflows.start({
    processDefinitionKey: 'plugin-seams-double',
    variables: { once: 21 },
  });
  return {
    plugin: context.plugin,
    file: (await files.put(`plugin-seams/${tour}.pdf`, 'application/pdf', pdf)).key,
    twice: process.variables.twice,
    items: (await facades.catalog.findItems(['DESIGN'])).map(({ code }) => code),
    ext: await entityRegistry.validateExt('Item', { seams_grade: 3 }),
    form: await forms.validate('seams_form', { grade: 3 }),
    greeting: context.translator.translate('seams.greeting', { name: 'Ada' }, 'de'),
    locale: context.localeProvider.currentLocale(),
    isPermitted: await context.permissionCheck.has(PERMISSION.permission),
    margin: await context.settings.get('margin'),
    apiKeyReversed: [...((await context.secrets.get('apiKey')) ?? '')].reverse().join(''),
    undeclaredHost: await context.http.request({ url }).catch(nameOf),
    undone: await context.transaction.run(() => markAndFail(context, tour)).catch(nameOf),
  };
}

const nameOf = ({ name }: Error) => name;

function mark({ jdbc }: PluginContext, tour: string, seam: string): Promise<number> {
  return jdbc.update('INSERT INTO plugin_seams__mark (tour, seam) VALUES (:tour, :seam)', { tour, seam });
}

async function markAndFail(context: PluginContext, tour: string): Promise<never> {
  await mark(context, tour, 'undone');
  throw new ConflictError('This mark must not stay.');
}

async function marksOf({ jdbc }: PluginContext, tour: string): Promise<string[]> {
  const select = 'SELECT seam FROM plugin_seams__mark WHERE tour = :tour ORDER BY seam';
  return (await jdbc.query<{ seam: string }>(select, { tour })).map(({ seam }) => seam);
}
