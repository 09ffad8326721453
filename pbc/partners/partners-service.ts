import { Injectable } from '@nestjs/common';
import { message, PartnersFacade, type Message, type PostalAddress, type TradingPartner } from '../../api/v1/index.js';
import { invalidFields } from '../../platform/http/index.js';
import { Database } from '../../platform/persistence/database.js';
import { listParameter } from '../../platform/persistence/list-parameter.js';
import type { AddressFields } from '../../platform/records/index.js';
import type { PartnerAddress } from './partners/partner-shapes.js';

const PARTNERS_BY_CODE = {
  name: 'partners-by-code',
  text: `
    SELECT id, code, name, type, tax_id AS "taxId", email, locale, currency_code AS "currencyCode", archived, addresses,
      json_build_object('street', street, 'postalCode', postal_code, 'city', city, 'region', region,
                        'countryCode', country_code) AS "mainAddress",
      (SELECT json_build_object('code', terms.code, 'name', terms.name, 'days', days, 'endOfMonth', end_of_month)
       FROM partners__payment_terms terms WHERE terms.code = payment_terms_code) AS "paymentTerms"
    FROM partners__partner WHERE code = ANY(${listParameter(1, 'text')})`,
};

interface StoredPartner extends Omit<TradingPartner, 'billingAddress' | 'shippingAddress'> {
  readonly mainAddress: AddressFields;
  readonly addresses: readonly PartnerAddress[];
}

@Injectable()
export class PartnersService extends PartnersFacade {
  constructor(private readonly database: Database) {
    super();
  }

  async findPartners(codes: readonly string[]): Promise<TradingPartner[]> {
    const partners = await this.database.query<StoredPartner>(PARTNERS_BY_CODE, [codes]);
    return partners.map(({ mainAddress, addresses, ...partner }) => {
      const addressFor = (wanted: string) =>
        postalAddress(addresses.find(({ kind }) => kind === wanted) ?? mainAddress);
      return { ...partner, billingAddress: addressFor('BILLING'), shippingAddress: addressFor('SHIPPING') };
    });
  }

  async requirePartner(code: string, role: 'CUSTOMER' | 'SUPPLIER'): Promise<TradingPartner> {
    const refuse = (problem: Message) => invalidFields([{ field: 'partnerCode', message: problem }]);
    const [partner] = await this.findPartners([code]);
    if (!partner) throw refuse(message('partners.partner.unknown', { code }));
    if (partner.archived) throw refuse(message('partners.partner.archived', { code }));
    if (partner.type !== role && partner.type !== 'BOTH')
      throw refuse(message('partners.partner.wrong-type', { code, role }));
    return partner;
  }
}

function postalAddress(address: AddressFields): PostalAddress {
  const { street = null, postalCode = null, city = null, region = null, countryCode = null } = address;
  return { street, postalCode, city, region, countryCode };
}
