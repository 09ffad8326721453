import { Injectable } from '@nestjs/common';
import pg from 'pg';
import { ConflictError, message, NotFoundError, type NumberSeriesDefinition } from '../../../api/v1/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { todayIn } from '../profile/calendar.js';
import { Profile } from '../profile/profile.js';
import { NUMBER_SERIES, type NumberSeries, type NumberSeriesChange } from './series-shapes.js';

const SERIES_CODE = /^[a-z][\w.-]{0,45}$/;

const DRAW_ORDINARY = {
  name: 'company-draw-ordinary',
  text: 'SELECT prefix, digits, nextval(sequence_name::regclass) AS drawn FROM company__number_series WHERE code = $1',
};
const DRAW_GAPLESS = {
  name: 'company-draw-gapless',
  text: `INSERT INTO company__number_counter AS counter (series_code, prefix, last_number) VALUES ($1, $2, 1)
         ON CONFLICT (series_code, prefix) DO UPDATE SET last_number = counter.last_number + 1
         RETURNING last_number AS drawn`,
};

interface Draw {
  readonly prefix: string;
  readonly digits: number;
  /** Null for a gapless series. */
  readonly drawn: string | null;
}

/**
 * An ordinary series is a PostgreSQL sequence. A gapless one is a row for each prefix that it has had, so it starts at
 * 1 with each `{year}`, and goes on where it was if a prefix comes back.
 */
@Injectable()
export class Numbers {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly profile: Profile,
  ) {}

  async define({ code, prefix, gapless }: NumberSeriesDefinition): Promise<void> {
    if (!SERIES_CODE.test(code))
      throw new TypeError(`The code of a number series must match ${SERIES_CODE}: '${code}'.`);
    const sequence = gapless ? null : sequenceOf(code);
    await this.database.transaction(async () => {
      const { rowCount } = await this.database.execute(
        'INSERT INTO company__number_series (code, prefix, sequence_name) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
        [code, prefix, sequence],
      );
      if (rowCount && sequence) await this.database.query(`CREATE SEQUENCE ${sequence}`);
    });
  }

  async next(code: string, day?: string): Promise<string> {
    const [series] = await this.database.query<Draw>(DRAW_ORDINARY, [code]);
    if (!series) throw new NotFoundError(message('company.series.unknown', { code }));
    const prefix = await this.fillIn(series.prefix, day);
    const drawn = series.drawn ?? (await this.database.query<Draw>(DRAW_GAPLESS, [code, prefix]))[0]?.drawn;
    return prefix + String(drawn).padStart(series.digits, '0');
  }

  async update(id: string, { nextNumber, ...change }: NumberSeriesChange): Promise<NumberSeries> {
    const series = await this.records.update(NUMBER_SERIES, id, change);
    if (nextNumber === undefined) return series;
    await (series.gapless ? this.startGaplessAt(series, nextNumber) : this.skipTo(series, nextNumber));
    return series;
  }

  private async startGaplessAt(series: NumberSeries, first: number): Promise<void> {
    const prefix = await this.fillIn(series.prefix);
    const { rowCount } = await this.database.execute(
      `INSERT INTO company__number_counter AS counter VALUES ($1, $2, $3, $4)
       ON CONFLICT (series_code, prefix) DO UPDATE SET first_number = $3, last_number = $4
       WHERE counter.last_number < counter.first_number`,
      [series.code, prefix, first, first - 1],
    );
    if (rowCount === 0) throw new ConflictError(message('company.series.gap', { prefix }));
  }

  private async skipTo({ code }: NumberSeries, next: number): Promise<void> {
    const sequence = sequenceOf(code);
    // Changes nothing, but is the only way to lock a sequence: no number is drawn between the check and the restart.
    await this.database.query(`ALTER SEQUENCE ${sequence} CACHE 1`);
    const [state] = await this.database.query<{ lowest: string }>(
      `SELECT last_value + is_called::integer AS lowest FROM ${sequence}`,
    );
    if (next < Number(state?.lowest))
      throw new ConflictError(message('company.series.backwards', { lowest: state?.lowest }));
    await this.database.query(`ALTER SEQUENCE ${sequence} RESTART WITH ${next}`);
  }

  private async fillIn(prefix: string, day?: string): Promise<string> {
    if (!prefix.includes('{year}')) return prefix;
    const year = (day ?? todayIn((await this.profile.get()).timeZone)).slice(0, 4);
    return prefix.replaceAll('{year}', year);
  }
}

function sequenceOf(code: string): string {
  return pg.escapeIdentifier(`company__number_${code}`);
}
