import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { z } from 'zod';
import { Database } from '../../persistence/database.js';
import { FACADES } from '../capabilities/facades.js';
import { undeclared } from '../capabilities/undeclared.js';
import type { Manifest } from '../package/manifest.js';
import { databaseCall, validate, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const facadeCall = z.object({ module: z.string().max(100), method: z.string().max(100), args: z.array(z.unknown()) });

@Injectable()
export class FacadesSeam implements Seam {
  constructor(
    private readonly database: Database,
    private readonly providers: ModuleRef,
  ) {}

  open({ manifest }: SeamPlugin): HostCalls {
    return { 'facades.call': databaseCall(facadeCall, (call) => this.call(manifest, call)) };
  }

  private call({ id, capabilities }: Manifest, { module, method, args }: z.infer<typeof facadeCall>): unknown {
    const { token, methods } = memberOf('facades', FACADES, module);
    const { access, args: schema } = memberOf(`facades.${module}`, methods, method);
    const subject = `facades.${module}.${method}`;
    const granted = capabilities.facades[module];
    if (granted !== 'write' && granted !== access) {
      throw undeclared(id, `call ${subject}`, `facades: { ${module}: ${access} }`);
    }
    const checkedArgs = validate(subject, schema, args);
    const facade = this.providers.get<object>(token, { strict: false });
    const run = (): unknown => Reflect.apply(Reflect.get(facade, method), facade, checkedArgs);
    // The plug-in may catch a refusal and commit, so half of a posting must not stay behind.
    return access === 'write' ? this.database.savepoint(run) : run();
  }
}

function memberOf<Member>(subject: string, members: Readonly<Record<string, Member>>, name: string): Member {
  const member = Object.hasOwn(members, name) ? members[name] : undefined;
  if (member) return member;
  throw new TypeError(`${subject} has no '${name}' for plug-ins. It has ${Object.keys(members).join(', ')}.`);
}
