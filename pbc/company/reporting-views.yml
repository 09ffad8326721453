company:
  permission: company.profile.read
  description: One row, with the company's details.
  from: company__profile LEFT JOIN company__logo ON company_id = id
  columns:
    name: Its name.
    street: Street and number.
    postal_code: Postal code.
    city: City.
    region: State or province.
    country_code: ISO 3166 code of the country.
    tax_id: Tax number.
    email: Mail address.
    phone: Phone number.
    bank_details: Where customers pay.
    currency_code: The currency of its books.
    time_zone: Its IANA time zone.
    logo: { sql: bytes, is: Its logo as an image. }
