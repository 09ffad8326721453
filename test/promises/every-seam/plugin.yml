id: seams
version: 1.0.0
api: '^1'
main: index.js
capabilities:
  facades: { catalog: read }
  settings:
    margin: { type: decimal, default: '0.20' }
  secrets:
    apiKey: A key that must outlast a restore
