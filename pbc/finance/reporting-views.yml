accounts:
  permission: finance.account.read
  description: The chart of accounts.
  from: finance__account
  columns:
    code: Its unique code.
    name: Its name.
    type: ASSET, LIABILITY, EQUITY, INCOME or EXPENSE.
    archived: Whether it is no longer in use.

journal_entries:
  permission: finance.entry.read
  description: Posted journal entries.
  from: finance__entry
  columns:
    id: Its id in the API.
    number: Its number, in the order of posting.
    date: The day that it counts for.
    source_type: The kind of document that caused it.
    source_code: That document.
    partner_code: The partner concerned.
    description: Its text.
    total: The sum of its debits, and of its credits.
    reversal_of: The id of the entry that it reverses.
    posted_by: Who posted it.
    posted_at: When that was.

journal_lines:
  permission: finance.entry.read
  description: The lines of journal entries, in the company's currency.
  from: finance__entry_line line JOIN finance__entry entry ON entry.number = line.entry_number
  columns:
    entry_number: Its entry.
    position: Its place in the entry.
    date: { sql: line.date, is: The day that it counts for. }
    account_code: The account.
    partner_code: The partner concerned.
    source_type: The kind of document that caused it.
    source_code: That document.
    description:
      sql: coalesce(line.description, entry.description)
      is: Its own text, or else the entry's.
    debit: The amount debited.
    credit: The amount credited.

account_day_totals:
  permission: finance.statement.read
  description: What was posted to each account on each day. Sum it for balances.
  from: >-
    finance__day_total JOIN finance__account account ON account.code = account_code
    GROUP BY account_code, account.name, account.type, date
  columns:
    account_code: The account.
    account_name: { sql: account.name, is: Its name. }
    account_type: { sql: account.type, is: Its place in the statements. }
    date: The day.
    debit:
      sql: sum(debit)
      is: The day's debits.
    credit:
      sql: sum(credit)
      is: The day's credits.

invoices:
  permission: finance.invoice.read
  description: Invoices, suppliers' bills and the credit notes of both.
  from: finance__invoice
  columns:
    id: Its id in the API.
    kind: INVOICE, CREDIT_NOTE, BILL or SUPPLIER_CREDIT_NOTE.
    number: Its number.
    status: OPEN, PARTLY_PAID, PAID or CANCELLED.
    date: Its date.
    due_date: When it is to be paid.
    partner_code: The partner.
    partner_name: The partner's name when it was posted.
    order_code: The order that it is for.
    reference: The partner's reference.
    currency_code: Its currency.
    net_total: Its sum before tax.
    tax_total: Its tax.
    total: Its sum with tax.
    open_amount: What is still to be paid.
    company_total: The total in the company's currency.
    company_open_amount: The open amount in the company's currency.

invoice_lines:
  permission: finance.invoice.read
  description: The lines of invoices, in the invoice's currency.
  from: finance__invoice_line JOIN finance__invoice ON id = invoice_id
  columns:
    invoice_id: Its invoice.
    invoice_number: { sql: number, is: That invoice's number. }
    kind: That invoice's kind.
    status: That invoice's status.
    date: That invoice's date.
    partner_code: The partner.
    currency_code: The currency.
    position: Its place in the invoice.
    item_code: The item.
    description: Its text.
    quantity: How many.
    uom_code: The unit.
    unit_price: The price of one.
    discount_percent: Its discount.
    tax_percent: Its tax rate.
    net_amount: Its amount before tax.
    tax_amount: Its share of the tax.
    gross_amount: Its amount with tax.

payments:
  permission: finance.payment.read
  description: Money received and paid.
  from: finance__payment
  columns:
    id: Its id in the API.
    number: Its number.
    status: POSTED or REVERSED.
    date: Its date.
    direction: IN or OUT.
    invoice_id: The invoice that it settles.
    invoice_number: That invoice's number.
    partner_code: The partner.
    currency_code: Its currency.
    amount: The amount.
    company_amount: The amount in the company's currency.
    account_code: The bank or cash account.
    reference: The bank's reference.

exchange_rates:
  permission: finance.rate.read
  description: Exchange rates by day.
  from: finance__exchange_rate
  columns:
    currency_code: The foreign currency.
    date: The first day of the rate.
    foreign_units: So many units of the foreign currency.
    company_units: What they are worth in the company's.
