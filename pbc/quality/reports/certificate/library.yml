path: quality/certificate
title: { en: Quality certificate, de: Prüfzeugnis, zh-CN: 质量检验证书 }
template: certificate.jrxml
permission: quality.inspection.read
entity: Inspection
uses: [company/house-style]
parameters:
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
