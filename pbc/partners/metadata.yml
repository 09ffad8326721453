entities:
  - name: Partner
    table: partners__partner
    description: A customer or supplier.
    path: /partners/partners
    access: { read: partners.partner.read, update: partners.partner.update }
    columns: [code, name, type, city, countryCode, email, phone]
  - name: PaymentTerms
    table: partners__payment_terms
    label: Payment terms
    path: /partners/payment-terms
    access: { read: partners.payment-terms.read, update: partners.payment-terms.update }

permissions:
  - { key: partners.partner.read, description: See and export partners. }
  - { key: partners.partner.create, description: Create partners. }
  - { key: partners.partner.update, description: Change partners. }
  - { key: partners.partner.archive, description: Archive and restore partners. }
  - { key: partners.partner.import, description: 'Create, change and archive partners from a file.' }
  - { key: partners.payment-terms.read, description: See and export payment terms. }
  - { key: partners.payment-terms.create, description: Create payment terms. }
  - { key: partners.payment-terms.update, description: Change payment terms. }
  - { key: partners.payment-terms.archive, description: Archive and restore payment terms. }

menus:
  - { path: /partners/partners, label: Partners, section: Partners, order: 200, permission: partners.partner.read }
  - path: /partners/payment-terms
    label: Payment terms
    section: Partners
    order: 210
    permission: partners.payment-terms.read

customFields:
  - entity: Partner
    key: partners_industry
    type: string
    maxLength: 100
    labels: { en: Industry, de: Branche, zh-CN: 行业 }
  - entity: Partner
    key: partners_credit_limit
    type: decimal
    description: For information; no order is refused for it.
    labels: { en: Credit limit, de: Kreditlimit, zh-CN: 信用额度 }
