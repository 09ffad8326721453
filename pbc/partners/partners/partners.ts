import { Injectable } from '@nestjs/common';
import { invalidFields, type Form } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { CodeBook, RecordImport, Records } from '../../../platform/records/index.js';
import { Importer, type ImportCounts, type ImportOptions, type ImportResult } from '../../../platform/tables/index.js';
import { PAYMENT_TERMS } from '../payment-terms/terms-shapes.js';
import { partnerFile } from './partner-file.js';
import { PARTNERS, type ImportedPartner, type NewPartner, type Partner, type PartnerChange } from './partner-shapes.js';

@Injectable()
export class Partners {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly importer: Importer,
    private readonly recordImport: RecordImport,
  ) {}

  async create(partner: NewPartner): Promise<Partner> {
    await this.requireTerms(partner.paymentTermsCode);
    return this.records.create(PARTNERS, partner);
  }

  async update(id: string, change: PartnerChange): Promise<Partner> {
    const stored = await this.records.lock(PARTNERS, id, change);
    if (change.paymentTermsCode !== stored.paymentTermsCode) await this.requireTerms(change.paymentTermsCode);
    return this.records.save(PARTNERS, stored, change);
  }

  import(form: Form, options: ImportOptions): Promise<ImportResult> {
    return this.importer.run(partnerFile(), form, options, (rows) => this.storeImported(rows));
  }

  private async storeImported(rows: readonly ImportedPartner[]): Promise<ImportCounts> {
    const terms = await this.loadTerms();
    const partners = rows.map<ImportedPartner>((row) => ({
      ...row,
      paymentTermsCode: terms.codeFor(row.paymentTermsCode),
    }));
    return this.recordImport.store(PARTNERS, partners, {
      defaults: { type: 'BOTH' },
      required: ['name'],
      fixed: [],
      problemsOf: (change) => terms.problemsWith('paymentTermsCode', change.paymentTermsCode),
    });
  }

  private async requireTerms(code: string | null | undefined): Promise<void> {
    const problems = code ? (await this.loadTerms()).problemsWith('paymentTermsCode', code) : [];
    if (problems.length > 0) throw invalidFields(problems);
  }

  private loadTerms(): Promise<CodeBook> {
    return CodeBook.load(this.database, PAYMENT_TERMS.table, PAYMENT_TERMS.noun);
  }
}
