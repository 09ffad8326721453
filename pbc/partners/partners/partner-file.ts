import type { ImportDefinition } from '../../../platform/tables/index.js';
import { countryNames } from './country-names.js';
import { ImportedPartner } from './partner-shapes.js';

export function partnerFile(): ImportDefinition<ImportedPartner> {
  return {
    shape: ImportedPartner,
    entity: 'Partner',
    key: ['code'],
    headers: {
      code: [
        'partner code',
        'customer code',
        'customer no',
        'customer number',
        'supplier code',
        'supplier no',
        'vendor code',
        'Partnernummer',
        'Kundennummer',
        'Kundennr',
        'Lieferantennummer',
        '编码',
        '客户编码',
        '供应商编码',
      ],
      name: [
        'partner name',
        'company',
        'company name',
        'customer name',
        'supplier name',
        'vendor name',
        'Firma',
        'Firmenname',
        '名称',
        '客户名称',
        '供应商名称',
      ],
      type: ['partner type', 'Typ', 'Art', '类型'],
      street: ['address', 'street address', 'Straße', 'Strasse', 'Adresse', 'Anschrift', '地址'],
      postalCode: ['zip', 'zip code', 'postcode', 'PLZ', 'Postleitzahl', '邮编', '邮政编码'],
      city: ['town', 'Ort', 'Stadt', '城市'],
      region: ['state', 'province', 'Bundesland', '省', '省份'],
      countryCode: ['country', 'Land', '国家'],
      taxId: ['vat id', 'vat number', 'vat no', 'tax number', 'USt-IdNr.', 'Steuernummer', '税号'],
      email: ['email address', 'mail', 'E-Mail-Adresse', '邮箱', '电子邮件'],
      phone: ['telephone', 'phone number', 'tel', 'Telefon', '电话'],
      website: ['web', 'url', 'Webseite', '网站'],
      locale: ['language', 'Sprache', '语言'],
      currencyCode: ['currency', 'Währung', '币种'],
      paymentTermsCode: ['payment terms', 'terms', 'Zahlungsbedingung', 'Zahlungsbedingungen', '付款条件'],
      notes: ['note', 'comment', 'comments', 'Notiz', 'Bemerkung', '备注'],
      archived: ['archiviert', '已归档'],
    },
    words: {
      type: {
        CUSTOMER: ['client', 'Kunde', '客户'],
        SUPPLIER: ['vendor', 'Lieferant', '供应商'],
        BOTH: ['beide', 'beides', '两者'],
      },
      countryCode: countryNames(),
    },
  };
}
