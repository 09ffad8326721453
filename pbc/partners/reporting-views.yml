partners:
  permission: partners.partner.read
  description: Customers and suppliers.
  from: partners__partner
  columns:
    id: Its id in the API.
    code: Its unique code.
    name: Its name.
    type: CUSTOMER, SUPPLIER or BOTH.
    street: Street and number.
    postal_code: Postal code.
    city: City.
    region: State or province.
    country_code: ISO 3166 code of the country.
    tax_id: Tax number.
    email: Mail address.
    phone: Phone number.
    website: Its web address.
    locale: The language of its documents.
    currency_code: The currency that it trades in.
    payment_terms_code: When its invoices are due.
    addresses: Further addresses, as a JSON array.
    contacts: Its people, as a JSON array.
    archived: Whether it is no longer in use.
    ext: Its custom fields, by key.

payment_terms:
  permission: partners.payment-terms.read
  description: When invoices are due.
  from: partners__payment_terms
  columns:
    code: Its unique code.
    name: Its name.
    days: The days allowed for paying.
    end_of_month: Whether they count from the end of the invoice's month.
    archived: Whether it is no longer in use.
