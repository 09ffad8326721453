entities:
  - name: Account
    table: finance__account
    description: An account of the chart.
    path: /finance/accounts
    access: { read: finance.account.read, update: finance.account.write }
  - name: AccountRole
    table: finance__account_role
    description: The account that one kind of automatic entry books to.
  - name: PeriodClosing
    table: finance__closing
    description: The last day on which the books are closed.
  - name: JournalEntry
    table: finance__entry
    description: Debits and credits that balance, and never change.
    audit: false
    path: /finance/journal-entries
    access: { read: finance.entry.read, update: finance.entry.post }
  - name: ExchangeRate
    table: finance__exchange_rate
    description: What a foreign currency is worth from one day on.
    path: /finance/exchange-rates
    access: { read: finance.rate.read, update: finance.rate.write }
  - name: Invoice
    table: finance__invoice
    description: An invoice, a bill or a credit note.
    path: /finance/invoices
    access: { read: finance.invoice.read, update: finance.invoice.post }
    columns: [number, kind, partnerName, date, dueDate, status, total, openAmount]
  - name: Payment
    table: finance__payment
    description: Money received or paid for one invoice.
    path: /finance/payments
    access: { read: finance.payment.read, update: finance.payment.post }

permissions:
  - key: finance.account.read
    description: See the chart of accounts.
  - key: finance.account.write
    description: Create, rename and archive accounts, and give them roles.
  - key: finance.entry.read
    description: See journal entries, ledgers and closed periods.
  - key: finance.entry.post
    description: Post and reverse manual journal entries.
  - key: finance.invoice.read
    description: See invoices, bills, credit notes and ageing.
  - key: finance.invoice.post
    description: Post invoices, bills and credit notes without an order, and apply credit notes.
  - key: finance.invoice.cancel
    description: Cancel invoices, bills and credit notes.
  - key: finance.payment.read
    description: See payments.
  - key: finance.payment.post
    description: Book payments.
  - key: finance.payment.reverse
    description: Reverse payments.
  - key: finance.period.close
    description: Close periods.
  - key: finance.period.reopen
    description: Open closed periods again.
  - key: finance.rate.read
    description: See exchange rates.
  - key: finance.rate.write
    description: Enter, correct and delete exchange rates.
  - key: finance.statement.read
    description: See the trial balance, profit and loss, and balance sheet.

menus:
  - path: /finance/invoices
    label: Invoices and bills
    section: Finance
    order: 700
    permission: finance.invoice.read
  - path: /finance/payments
    label: Payments
    section: Finance
    order: 705
    permission: finance.payment.read
  - path: /finance/ageing
    label: Ageing
    section: Finance
    order: 710
    permission: finance.invoice.read
  - path: /finance/journal-entries
    label: Journal
    section: Finance
    order: 715
    permission: finance.entry.read
  - path: /finance/ledger
    label: Ledger
    section: Finance
    order: 720
    permission: finance.entry.read
  - path: /finance/trial-balance
    label: Trial balance
    section: Finance
    order: 725
    permission: finance.statement.read
  - path: /finance/profit-and-loss
    label: Profit and loss
    section: Finance
    order: 730
    permission: finance.statement.read
  - path: /finance/balance-sheet
    label: Balance sheet
    section: Finance
    order: 735
    permission: finance.statement.read
  - path: /finance/accounts
    label: Chart of accounts
    section: Finance
    order: 740
    permission: finance.account.read
  - path: /finance/exchange-rates
    label: Exchange rates
    section: Finance
    order: 745
    permission: finance.rate.read
  - path: /finance/periods
    label: Closed periods
    section: Finance
    order: 750
    permission: finance.entry.read
