import { Field, integer, oneOf, text } from '../../../platform/http/index.js';
import { MAX_PASSWORD_LENGTH } from '../../../platform/security/passwords.js';
import { permissionKeys } from '../roles/role-shapes.js';
import { newPassword, User } from '../users/user-shapes.js';

const guess = text({ min: 0, max: MAX_PASSWORD_LENGTH });

export class Credentials {
  @Field(guess) username!: string;
  @Field(guess) password!: string;
}

export class Refresh {
  @Field(guess) refreshToken!: string;
}

export class PasswordChange {
  @Field(guess) currentPassword!: string;
  @Field(newPassword) newPassword!: string;
}

export class Tokens {
  @Field(text({ max: 1000 })) accessToken!: string;
  @Field(text(), 'Good for one use at auth/refresh.') refreshToken!: string;
  @Field(oneOf(['Bearer'])) tokenType!: 'Bearer';
  @Field(integer({ min: 1 }), 'Seconds until the access token expires.') expiresIn!: number;
}

export class CurrentUser extends User {
  @Field(permissionKeys, 'What this token may do. * stands for everything.') permissions!: string[];
}
