import { Injectable } from '@nestjs/common';
import {
  CatalogFacade,
  CompanyFacade,
  dueDateOf,
  message,
  PartnersFacade,
  type CatalogItem,
  type ExchangeRate,
  type InvoiceKind,
  type InvoiceLineRequest,
  type InvoiceRequest,
  type TradingPartner,
} from '../../../api/v1/index.js';
import { Decimal, documentTotals, toMoney, toPrice } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { together } from '../../../platform/persistence/together.js';
import { Chart, choicesIn } from '../accounts/chart.js';
import { ExchangeRates } from '../currencies/exchange-rates.js';
import { issueDetailsOf, type IssueDetails } from '../documents/issue-details.js';
import { addUp, type CompleteLine, type StoredLine } from './invoice-lines.js';
import { KINDS } from './kinds.js';

/** A request, or the credit note that the module makes of one of its own documents. */
export interface DraftRequest extends Omit<InvoiceRequest, 'lines'> {
  readonly creditedInvoiceId?: string;
  readonly lines: readonly (InvoiceLineRequest | StoredLine)[];
}

interface Totals {
  readonly lines: readonly StoredLine[];
  readonly netTotal: string;
  readonly taxTotal: string;
  readonly total: string;
}

/** A document that is checked and worked out, and lacks only its number. */
export interface InvoiceDraft extends Totals {
  readonly request: DraftRequest;
  readonly kind: InvoiceKind;
  readonly partner: TradingPartner;
  readonly date: string;
  readonly dueDate: string;
  readonly currencyCode: string;
  readonly companyCurrency: string;
  readonly exchangeRate: ExchangeRate;
  readonly issueDetails: IssueDetails;
}

interface Currencies {
  readonly currencyCode: string;
  readonly companyCurrency: string;
}

/** Checks a request, and fills in what it left out. */
@Injectable()
export class InvoiceDrafts {
  constructor(
    private readonly catalog: CatalogFacade,
    private readonly chart: Chart,
    private readonly company: CompanyFacade,
    private readonly partners: PartnersFacade,
    private readonly rates: ExchangeRates,
  ) {}

  async of(request: DraftRequest): Promise<InvoiceDraft> {
    const kind = request.kind ?? 'INVOICE';
    const [partner, company] = await together(this.partnerOf(request, kind), this.company.profile());
    const companyCurrency = company.currencyCode;
    const date = await this.company.dayOf(request.date);
    const dueDate = request.dueDate ?? dueDateOf(date, KINDS[kind].credits ? null : partner.paymentTerms);
    if (dueDate < date) {
      throw invalidFields([{ field: 'dueDate', message: message('finance.date.too-early', { earliest: date }) }]);
    }
    const currencyCode = request.currencyCode ?? partner.currencyCode ?? companyCurrency;
    const lines = await this.completeLines(request, { currencyCode, companyCurrency });
    const exchangeRate = await this.rates.choose({ currencyCode, date, stated: request.exchangeRate });
    const totals =
      statedTotals(request, lines, currencyCode) ??
      documentTotals({ currencyCode, pricesIncludeTax: request.pricesIncludeTax, lines });
    const issueDetails = issueDetailsOf(company, partner);
    return {
      ...totals,
      request,
      kind,
      partner,
      date,
      dueDate,
      currencyCode,
      companyCurrency,
      exchangeRate,
      issueDetails,
    };
  }

  private async partnerOf(request: DraftRequest, kind: InvoiceKind): Promise<TradingPartner> {
    const [known] = isFollowUp(request) ? await this.partners.findPartners([request.partnerCode]) : [];
    return known ?? this.partners.requirePartner(request.partnerCode, KINDS[kind].partnerRole);
  }

  private async completeLines(request: DraftRequest, currencies: Currencies): Promise<CompleteLine[]> {
    await this.chart.requireChoosable(choicesIn(request.lines));
    const items = await this.itemsOf(request);
    return request.lines.map((line, index) => completeLine(line, index, items.get(index), currencies));
  }

  /** By line. An order's lines come complete and checked, and cost no look-up. */
  private async itemsOf({ orderId, lines }: DraftRequest): Promise<Map<number, CatalogItem | undefined>> {
    const wanted = lines.flatMap(({ itemCode, description, taxPercent, quantity, uomCode }, index) => {
      const isChecked = orderId && description && uomCode && taxPercent !== undefined;
      return itemCode && !isChecked ? [{ itemCode, quantity, uomCode, index, path: `lines[${index}]` }] : [];
    });
    const measured = wanted.length > 0 ? await this.catalog.measureLines(wanted) : [];
    return new Map(wanted.map(({ index }, place) => [index, measured[place]?.item]));
  }
}

/** What is under way can be finished, though its partner has since been archived. */
const isFollowUp = ({ orderId, creditedInvoiceId }: DraftRequest) => Boolean(orderId ?? creditedInvoiceId);

/** Nothing, unless every line states its amounts. */
function statedTotals(request: DraftRequest, complete: readonly CompleteLine[], currencyCode: string): Totals | null {
  const lines: StoredLine[] = [];
  for (const [index, line] of complete.entries()) {
    const { netAmount: net, taxAmount: tax } = request.lines[index] ?? {};
    if (net === undefined || tax === undefined) return null;
    const [netAmount, taxAmount] = [toMoney(net, currencyCode), toMoney(tax, currencyCode)];
    lines.push({
      ...line,
      netAmount,
      taxAmount,
      grossAmount: toMoney(Decimal.add(netAmount, taxAmount), currencyCode),
    });
  }
  const { netAmount, taxAmount, grossAmount } = addUp(lines, currencyCode);
  return { lines, netTotal: netAmount, taxTotal: taxAmount, total: grossAmount };
}

function completeLine(
  line: InvoiceLineRequest | StoredLine,
  index: number,
  item: CatalogItem | undefined,
  { currencyCode, companyCurrency }: Currencies,
): CompleteLine {
  const description = line.description?.trim() || item?.name;
  if (!description) throw invalidFields([{ field: `lines[${index}]`, message: message('finance.line.unnamed') }]);
  return {
    itemCode: line.itemCode ?? null,
    description,
    quantity: line.quantity,
    uomCode: line.uomCode ?? item?.baseUomCode ?? null,
    unitPrice: toPrice(line.unitPrice, currencyCode),
    discountPercent: line.discountPercent ?? '0',
    taxPercent: line.taxPercent ?? item?.taxPercent ?? '0',
    accountCode: line.accountCode ?? null,
    orderLine: line.orderLine ?? null,
    receivedValue: line.receivedValue ? toMoney(line.receivedValue, companyCurrency) : null,
  };
}
