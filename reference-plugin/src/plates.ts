import {
  ConflictError,
  message,
  NotFoundError,
  UniqueConstraintViolationError,
  type Jdbc,
  type PluginContext,
} from 'vibe-erp/api/v1';
import { Input, isUuid } from './input.js';
import { listPage } from './list-page.js';

export interface Plate {
  id: string;
  code: string;
  name: string;
  widthMm: number;
  heightMm: number;
  status: 'DRAFT' | 'APPROVED';
}

const MAX_SIDE_MM = 10_000;
export const SELECT_PLATES = `
  SELECT id, code, name, width_mm AS "widthMm", height_mm AS "heightMm", status FROM plugin_printingshop__plate`;

export function registerPlates({ endpoints, jdbc, translator }: PluginContext): void {
  endpoints.register('GET', '/plates', (request) => listPage(jdbc, SELECT_PLATES, request), {
    permission: 'printing-shop.plate.read',
    summary: 'List plates',
  });

  endpoints.register('GET', '/plates/{id}', async ({ params }) => ({ body: await getPlate(jdbc, params.id) }), {
    permission: 'printing-shop.plate.read',
    summary: 'Get a plate',
  });

  endpoints.register(
    'POST',
    '/plates',
    async ({ body }) => {
      const plate = await createPlate(jdbc, new Input(body));
      const created = translator.translate('printingshop.plate.created', { code: plate.code, inks: 0 });
      return { status: 201, body: { ...plate, message: created } };
    },
    { permission: 'printing-shop.plate.create', summary: 'Create a plate from code, name, widthMm and heightMm' },
  );
}

export async function getPlate(jdbc: Jdbc, id: unknown): Promise<Plate> {
  const plate = isUuid(id) ? await jdbc.queryForObject<Plate>(`${SELECT_PLATES} WHERE id = :id`, { id }) : null;
  if (!plate) throw new NotFoundError(message('printingshop.plate.unknown', { id: String(id) }));
  return plate;
}

async function createPlate(jdbc: Jdbc, input: Input): Promise<Plate> {
  const plate: Plate = {
    id: crypto.randomUUID(),
    code: input.code('code'),
    name: input.text('name'),
    widthMm: input.wholeNumber('widthMm', 1, MAX_SIDE_MM),
    heightMm: input.wholeNumber('heightMm', 1, MAX_SIDE_MM),
    status: 'DRAFT',
  };
  try {
    await jdbc.update(
      `INSERT INTO plugin_printingshop__plate (id, code, name, width_mm, height_mm, status)
       VALUES (:id, :code, :name, :widthMm, :heightMm, :status)`,
      { ...plate },
    );
  } catch (error) {
    // The constraint decides, not a look-up beforehand: two requests at once could both pass that.
    if (!(error instanceof UniqueConstraintViolationError)) throw error;
    throw new ConflictError(message('printingshop.plate.duplicate', { code: plate.code }));
  }
  return plate;
}
