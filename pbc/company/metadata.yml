entities:
  - name: Company
    table: company__profile
    description: The one company of this installation.
    path: /company
    access: { read: company.profile.read, update: company.profile.update }
  - name: NumberSeries
    table: company__number_series
    description: How one kind of document is numbered.
    path: /company/number-series
    access: { read: company.number-series.read, update: company.number-series.update }

permissions:
  - { key: company.profile.read, description: See the company's settings and logo. }
  - { key: company.profile.update, description: Change the company's settings and logo. }
  - { key: company.number-series.read, description: See number series. }
  - { key: company.number-series.update, description: Change number series. }

menus:
  - { path: /company, label: Company, section: Administration, order: 880, permission: company.profile.read }
  - path: /company/number-series
    label: Number series
    section: Administration
    order: 890
    permission: company.number-series.read
