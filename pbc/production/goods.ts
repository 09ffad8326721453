import { Injectable } from '@nestjs/common';
import { CatalogFacade, message, type ItemQuantity, type MeasuredLine } from '../../api/v1/index.js';
import { invalidFields } from '../../platform/http/index.js';

/** Looks up what production makes and consumes, all of which must be kept in stock. */
@Injectable()
export class Goods {
  constructor(private readonly catalog: CatalogFacade) {}

  /** @throws ValidationError at `field` unless the item is a good that is in use. */
  async requireOutput(code: string, field: string): Promise<void> {
    const [item] = await this.catalog.findItems([code]);
    if (item?.itemType === 'GOOD' && !item.archived) return;
    const reason = item ? (item.archived ? 'archived' : 'service') : 'unknown';
    throw invalidFields([{ field, message: message('production.item.unfit', { code, reason }) }]);
  }

  /** The lines of the list `field`, with their base quantities. @throws ValidationError */
  async measure<Line extends ItemQuantity>(lines: readonly Line[], field: string): Promise<(Line & MeasuredLine)[]> {
    const measured = await this.catalog.measureLines(
      lines.map((line, index) => ({ ...line, path: `${field}[${index}]` })),
    );
    const problems = measured.flatMap(({ item: { code, itemType } }, index) =>
      itemType === 'GOOD'
        ? []
        : {
            field: `${field}[${index}].itemCode`,
            message: message('production.item.unfit', { code, reason: 'service' }),
          },
    );
    if (problems.length > 0) throw invalidFields(problems);
    return lines.map((line, index) => ({ ...line, ...measured[index]! }));
  }
}
