import { Injectable, type OnModuleInit } from '@nestjs/common';
import {
  CatalogFacade,
  CompanyFacade,
  ConflictError,
  message,
  PartnersFacade,
  type TradeOrder,
} from '../../../api/v1/index.js';
import { CustomFields } from '../../entities/index.js';
import { invalidFields } from '../../http/index.js';
import { fieldsOf } from '../../http/shapes/field.js';
import { together } from '../../persistence/together.js';
import { Records } from '../../records/index.js';
import { TradeSide } from '../trade-side.js';
import { OrderTerms, type NewOrder, type Order, type OrderChange, type OrderPreview } from './order-shapes.js';
import { OrderStore } from './order-store.js';
import { priceLines, type PricedOrderLine } from './price-lines.js';

const TERM_FIELDS = [...fieldsOf(OrderTerms).keys()] as (keyof OrderTerms)[];

/** Writes and rewrites orders. */
@Injectable()
export class Drafts implements OnModuleInit {
  constructor(
    private readonly side: TradeSide,
    private readonly store: OrderStore,
    private readonly records: Records,
    private readonly customFields: CustomFields,
    private readonly company: CompanyFacade,
    private readonly partners: PartnersFacade,
    private readonly catalog: CatalogFacade,
  ) {}

  async onModuleInit(): Promise<void> {
    for (const series of Object.values(this.side.series)) await this.company.defineSeries(series);
  }

  async create(order: NewOrder): Promise<Order> {
    const [ext, terms] = await together(
      this.customFields.forCreate(this.side.orders.entity, order.ext),
      this.workOut(order),
    );
    const { lines, ...head } = { ...order, ...terms, ext };
    const created = await (order.code ? this.store.insert(head, lines) : this.insertNumbered(head, lines));
    if (created) return created;
    throw new ConflictError(message('records.duplicate-code', { noun: this.side.orders.noun, code: order.code }));
  }

  async preview(terms: OrderTerms): Promise<OrderPreview> {
    const { currencyCode, netTotal, taxTotal, total, ...priced } = await this.workOut(terms);
    const lines = priced.lines.map(({ itemCode, description, uomCode, unitPrice, taxPercent, netAmount }) => ({
      itemCode,
      description,
      uomCode,
      unitPrice,
      taxPercent: Number(taxPercent),
      netAmount,
    }));
    return { currencyCode, lines, netTotal, taxTotal, total };
  }

  /** Notes, wanted dates and custom fields can change in any state, and the terms only before the confirmation. */
  async update(id: string, change: OrderChange): Promise<Order> {
    const order = await this.store.lock(id, change);
    const changesTerms = TERM_FIELDS.some((field) => change[field] !== undefined && change[field] !== order[field]);
    const terms = changesTerms ? await this.changeTerms(order, change) : {};
    const { orders } = this.side;
    return this.records.save(orders, await this.store.answer(id), { ...change, ...terms, lines: undefined });
  }

  private async changeTerms(order: TradeOrder, change: OrderChange): Promise<object> {
    this.side.states.table.require('edit', order);
    const { partnerCode = order.partnerCode, date = order.date, lines = [...order.lines] } = change;
    const { currencyCode = order.currencyCode, pricesIncludeTax = order.pricesIncludeTax } = change;
    if (currencyCode !== order.currencyCode && !change.lines) {
      throw invalidFields([{ field: 'lines', message: message('trade.order.new-currency') }]);
    }
    const terms = await this.workOut({ partnerCode, date, lines, currencyCode, pricesIncludeTax });
    if (change.lines || pricesIncludeTax !== order.pricesIncludeTax)
      await this.store.replaceLines(order.id, terms.lines);
    return terms;
  }

  private async workOut(terms: OrderTerms) {
    const { partnerCode, pricesIncludeTax = false } = terms;
    const [partner, company] = await together(
      this.partners.requirePartner(partnerCode, this.side.partnerRole),
      this.company.profile(),
    );
    const currencyCode = terms.currencyCode ?? partner.currencyCode ?? company.currencyCode;
    const date = await this.company.dayOf(terms.date);
    const kind = this.side.priceKind;
    const listed = await this.catalog.priceLines({ kind, partnerCode, currencyCode, date, lines: terms.lines });
    const pricing = { currencyCode, pricesIncludeTax };
    const { lines, netTotal, taxTotal, total } = priceLines(terms.lines, listed, pricing);
    return { partnerCode, partnerName: partner.name, date, ...pricing, lines, netTotal, taxTotal, total };
  }

  /** Passes over numbers that someone has already given to an order by hand. */
  private async insertNumbered(head: { date: string }, lines: readonly PricedOrderLine[]): Promise<Order> {
    const code = await this.company.nextNumber(this.side.series.order.code, head.date);
    return (await this.store.insert({ ...head, code }, lines)) ?? this.insertNumbered(head, lines);
  }
}
