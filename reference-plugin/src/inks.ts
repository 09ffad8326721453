import { ConflictError, message, type Jdbc, type PluginContext } from 'vibe-erp/api/v1';
import { Input } from './input.js';
import { listPage } from './list-page.js';

interface InkRecipe {
  id: string;
  code: string;
  name: string;
  /** Each ink's coverage, in per cent. */
  cmyk: { c: number; m: number; y: number; k: number };
}

const COLUMNS = `id, code, name, json_build_object('c', cyan, 'm', magenta, 'y', yellow, 'k', black) AS cmyk`;

export function registerInks({ endpoints, jdbc }: PluginContext): void {
  endpoints.register(
    'GET',
    '/inks',
    (request) => listPage(jdbc, `SELECT ${COLUMNS} FROM plugin_printingshop__ink_recipe`, request),
    { permission: 'printing-shop.ink.read', summary: 'List ink recipes' },
  );

  endpoints.register(
    'POST',
    '/inks',
    async ({ body }) => ({ status: 201, body: await createInk(jdbc, new Input(body)) }),
    {
      permission: 'printing-shop.ink.create',
      summary: 'Create an ink recipe from code, name and cmyk: {c, m, y, k}',
    },
  );
}

async function createInk(jdbc: Jdbc, input: Input): Promise<InkRecipe> {
  const code = input.code('code');
  const name = input.text('name');
  const coverage = (ink: string) => input.object('cmyk').wholeNumber(ink, 0, 100);
  const recipe = await jdbc.queryForObject<InkRecipe>(
    `INSERT INTO plugin_printingshop__ink_recipe (code, name, cyan, magenta, yellow, black)
     VALUES (:code, :name, :c, :m, :y, :k)
     ON CONFLICT (code) DO NOTHING
     RETURNING ${COLUMNS}`,
    { code, name, c: coverage('c'), m: coverage('m'), y: coverage('y'), k: coverage('k') },
  );
  if (!recipe) throw new ConflictError(message('printingshop.ink.duplicate', { code }));
  return recipe;
}
