import { Body, Controller, Delete, Get, HttpCode, Patch, Put } from '@nestjs/common';
import { message, NotFoundError } from '../../../api/v1/index.js';
import { Answer, bytes, Describe, FormBody, Requires, type Form } from '../../../platform/http/index.js';
import { Company, CompanyChange } from './profile-shapes.js';
import { Profile } from './profile.js';

const MAX_LOGO_BYTES = 2 * 1024 * 1024;

@Controller('company')
export class CompanyController {
  constructor(private readonly profile: Profile) {}

  @Get()
  @Requires('company.profile.read')
  @Describe("Get the company's settings", Company)
  get() {
    return this.profile.get();
  }

  @Patch()
  @Requires('company.profile.update')
  @Describe("Change the company's settings", Company)
  update(@Body() change: CompanyChange) {
    return this.profile.update(change);
  }

  @Get('logo')
  @Requires('company.profile.read')
  @Describe('Get the logo', bytes('image/*'))
  async logo() {
    const logo = await this.profile.logo();
    if (!logo) throw new NotFoundError(message('company.logo.none'));
    return new Answer(logo.bytes, { headers: { 'content-type': logo.contentType } });
  }

  @Put('logo')
  @Requires('company.profile.update')
  @FormBody(MAX_LOGO_BYTES, { file: 'A PNG or JPEG image.' })
  @Describe('Set the logo', Company)
  setLogo(@Body() form: Form) {
    return this.profile.setLogo(form.get('file')?.bytes ?? Buffer.alloc(0));
  }

  @Delete('logo')
  @HttpCode(204)
  @Requires('company.profile.update')
  @Describe('Remove the logo')
  removeLogo() {
    return this.profile.removeLogo();
  }
}
