import { Injectable } from '@nestjs/common';
import {
  CompanyFacade,
  type CompanyLogo,
  type CompanyProfile,
  type NumberSeriesDefinition,
  type Registration,
} from '../../api/v1/index.js';
import { date, invalidFields } from '../../platform/http/index.js';
import { mustBe } from '../../platform/http/shapes/field.js';
import { dayOrInstant } from '../../platform/records/index.js';
import { Numbers } from './numbers/numbers.js';
import { dayIn, todayIn } from './profile/calendar.js';
import { Profile } from './profile/profile.js';
import { usualPaperIn } from './profile/usual-paper.js';

const DAY = date();
const MOMENT = dayOrInstant();

@Injectable()
export class CompanyService extends CompanyFacade {
  constructor(
    private readonly company: Profile,
    private readonly numbers: Numbers,
  ) {
    super();
  }

  async profile(): Promise<CompanyProfile> {
    const { id, version, createdAt, updatedAt, logoSha256, ...profile } = await this.company.get();
    return { ...profile, paperSize: profile.paperSize ?? usualPaperIn(profile.countryCode) } as CompanyProfile;
  }

  logo(): Promise<CompanyLogo | null> {
    return this.company.logo();
  }

  async dayOf(moment?: string): Promise<string> {
    if (moment === undefined) return todayIn((await this.company.get()).timeZone);
    if (DAY.accepts(moment)) return moment;
    if (!MOMENT.accepts(moment)) throw invalidFields([{ field: 'date', message: mustBe(MOMENT) }]);
    return dayIn((await this.company.get()).timeZone, new Date(moment));
  }

  defineSeries(series: NumberSeriesDefinition): Promise<void> {
    return this.numbers.define(series);
  }

  nextNumber(seriesCode: string, day?: string): Promise<string> {
    return this.numbers.next(seriesCode, day);
  }

  guardCurrency(isInUse: () => Promise<boolean>): Registration {
    return this.company.guardCurrency(isInUse);
  }
}
