import { Injectable } from '@nestjs/common';
import {
  CatalogFacade,
  InventoryFacade,
  message,
  type FieldProblemInput,
  type ItemQuantity,
  type Message,
} from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';

/** So much of a good, in its base unit. */
export interface Goods {
  readonly itemCode: string;
  readonly uomCode: string;
  readonly quantity: string;
}

/** Finds a draft's mistakes when it is written, and not only when it is confirmed. */
@Injectable()
export class DocumentChecks {
  constructor(
    private readonly catalog: CatalogFacade,
    private readonly inventory: InventoryFacade,
  ) {}

  /** @throws ValidationError for an unknown item or unit, a service, or a quantity that rounds to nothing. */
  async measureGoods(lines: readonly ItemQuantity[]): Promise<Goods[]> {
    const measured = await this.catalog.measureLines(lines);
    const problems = measured.flatMap(({ item, baseQuantity }, index): FieldProblemInput[] => {
      const at = (field: string, problem: Message) => [{ field: `lines[${index}].${field}`, message: problem }];
      if (item.itemType !== 'GOOD') return at('itemCode', message('warehousing.line.service', { code: item.code }));
      const hasVanished = new Decimal(baseQuantity).isZero() && Decimal.sign(lines[index]?.quantity ?? 0) > 0;
      return hasVanished ? at('quantity', message('warehousing.line.too-small', { uomCode: item.baseUomCode })) : [];
    });
    if (problems.length > 0) throw invalidFields(problems);
    return measured.map(({ item, baseQuantity }) => ({
      itemCode: item.code,
      uomCode: item.baseUomCode,
      quantity: baseQuantity,
    }));
  }

  /** @throws ValidationError at each field that names an unknown or archived location, or one named before. */
  async requireLocations(codesByField: Readonly<Record<string, string | undefined>>): Promise<void> {
    const named = Object.entries(codesByField).flatMap(([field, code]) => (code ? [{ field, code }] : []));
    const codes = named.map(({ code }) => code);
    const locations = await this.inventory.findLocations(codes);
    const problemOf = (code: string, index: number) => {
      const location = locations.find((found) => found.code === code);
      if (!location) return message('warehousing.location.unknown', { code });
      if (location.archived) return message('warehousing.location.archived', { code });
      return codes.indexOf(code) < index ? message('warehousing.line.same-location') : undefined;
    };
    const problems = named.flatMap(({ field, code }, index) => {
      const problem = problemOf(code, index);
      return problem ? [{ field, message: problem }] : [];
    });
    if (problems.length > 0) throw invalidFields(problems);
  }
}
