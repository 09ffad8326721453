import { Controller, Get } from '@nestjs/common';
import { Describe, Field, oneOf, Public } from './index.js';

class Health {
  @Field(oneOf(['UP'])) status!: 'UP';
}

@Controller('_meta')
export class HealthController {
  // It asks nothing of the database: a server that is merely busy must not be taken for dead and restarted.
  @Get('health')
  @Public()
  @Describe('Tell that the server has started and answers', Health)
  health(): Health {
    return { status: 'UP' };
  }
}
