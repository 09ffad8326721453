import { Environment, type Variables } from './environment.js';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const HOUR = 3600;
const DAY = 24 * HOUR;

/** Every setting, a row each, checked when the server starts. Modules inject this class. */
export class Settings {
  constructor(private readonly read: Environment) {}

  readonly port = this.read.integer('VIBE_ERP_PORT', 8080, { min: 0, max: 65_535 });
  readonly host = this.read.host('VIBE_ERP_HOST', '127.0.0.1');
  readonly dataDir = this.read.folder('VIBE_ERP_DATA_DIR', './data');
  readonly pluginsDir = this.read.folder('VIBE_ERP_PLUGINS_DIR', './plugins');
  readonly adminPassword = this.read.secret('VIBE_ERP_ADMIN_PASSWORD');
  readonly logLevel = this.read.choice('VIBE_ERP_LOG_LEVEL', 'info', LOG_LEVELS);
  readonly trustedProxies = this.read.networks('VIBE_ERP_TRUSTED_PROXIES');
  readonly drainMs = this.read.milliseconds('VIBE_ERP_DRAIN_SECONDS', 25, { max: HOUR });

  readonly databaseUrl = this.read.postgresUrl('DATABASE_URL');
  readonly databasePoolSize = this.read.integer('VIBE_ERP_DATABASE_POOL_SIZE', 10, { min: 1, max: 500 });

  readonly accessTokenSeconds = this.read.integer('VIBE_ERP_ACCESS_TOKEN_SECONDS', 900, { min: 1, max: DAY });
  readonly refreshTokenSeconds = this.read.integer('VIBE_ERP_REFRESH_TOKEN_SECONDS', 14 * DAY, {
    min: 1,
    max: 365 * DAY,
  });
  readonly uploadLimitBytes = this.read.bytes('VIBE_ERP_UPLOAD_LIMIT_MB', 100, { max: 100_000 });

  readonly pluginTimeLimitMs = this.read.milliseconds('VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS', 10, { max: HOUR });
  readonly pluginMemoryBytes = this.read.bytes('VIBE_ERP_PLUGIN_MEMORY_MB', 128, { min: 16, max: 2048 });
  readonly pluginPrivateNetworks = this.read.networks('VIBE_ERP_PLUGIN_PRIVATE_NETWORKS');
  readonly secretsKey = this.read.key('VIBE_ERP_SECRETS_KEY');

  readonly renderTimeLimitMs = this.read.milliseconds('VIBE_ERP_RENDER_TIME_LIMIT_SECONDS', 60, { max: DAY });
  readonly renderPageLimit = this.read.integer('VIBE_ERP_RENDER_PAGE_LIMIT', 10_000, { min: 1, max: 10_000_000 });
  readonly renderQueueLength = this.read.integer('VIBE_ERP_RENDER_QUEUE_LENGTH', 200, { min: 0, max: 100_000 });
  readonly queryTimeLimitMs = this.read.milliseconds('VIBE_ERP_QUERY_TIME_LIMIT_SECONDS', 30, { max: DAY });

  readonly defaultLocale = this.read.locale('VIBE_ERP_DEFAULT_LOCALE', 'en');
  readonly jobConcurrency = this.read.integer('VIBE_ERP_JOB_CONCURRENCY', 4, { min: 1, max: 100 });

  readonly kafkaBrokers = this.read.addresses('VIBE_ERP_KAFKA_BROKERS');
  readonly kafkaTopic = this.read.text('VIBE_ERP_KAFKA_TOPIC') ?? 'vibe-erp.events';
  readonly kafkaTls = this.read.flag('VIBE_ERP_KAFKA_TLS', 'false');
  readonly kafkaUsername = this.read.text('VIBE_ERP_KAFKA_USERNAME');
  readonly kafkaPassword = this.read.secret('VIBE_ERP_KAFKA_PASSWORD');

  readonly reportRunTimeLimitMs = this.read.milliseconds('VIBE_ERP_REPORT_RUN_TIME_LIMIT_SECONDS', HOUR, { max: DAY });
  readonly reportResultSeconds = this.read.integer('VIBE_ERP_REPORT_RESULT_SECONDS', 7 * DAY, {
    min: 1,
    max: 3650 * DAY,
  });
  readonly smtpUrl = this.read.url('VIBE_ERP_SMTP_URL', ['smtp', 'smtps']);
  readonly mailFrom = this.read.text('VIBE_ERP_MAIL_FROM');

  readonly role = this.read.choice('VIBE_ERP_ROLE', 'all', ['all', 'web', 'worker']);
  readonly s3Bucket = this.read.text('VIBE_ERP_S3_BUCKET');
  readonly s3Endpoint = this.read.url('VIBE_ERP_S3_ENDPOINT', ['https', 'http']);
  readonly s3Region = this.read.text('VIBE_ERP_S3_REGION') ?? 'us-east-1';
  readonly s3Prefix = this.read.text('VIBE_ERP_S3_PREFIX') ?? '';
  readonly s3AccessKeyId = this.read.text('VIBE_ERP_S3_ACCESS_KEY_ID');
  readonly s3SecretAccessKey = this.read.secret('VIBE_ERP_S3_SECRET_ACCESS_KEY');

  readonly publicUrl = this.read.url('VIBE_ERP_PUBLIC_URL', ['https', 'http']);
  readonly oidcIssuer = this.read.url('VIBE_ERP_OIDC_ISSUER', ['https', 'http']);
  readonly oidcClientId = this.read.text('VIBE_ERP_OIDC_CLIENT_ID');
  readonly oidcClientSecret = this.read.secret('VIBE_ERP_OIDC_CLIENT_SECRET');
  readonly oidcAudience = this.read.text('VIBE_ERP_OIDC_AUDIENCE');
  readonly oidcScopes = this.read.text('VIBE_ERP_OIDC_SCOPES') ?? 'openid profile email';
  readonly oidcGroupsClaim = this.read.text('VIBE_ERP_OIDC_GROUPS_CLAIM') ?? 'groups';
  readonly oidcGroupRoles = this.read.pairs('VIBE_ERP_OIDC_GROUP_ROLES');

  readonly mcpEnabled = this.read.flag('VIBE_ERP_MCP', 'true');
  readonly mcpTags = this.read.list('VIBE_ERP_MCP_TAGS');
  readonly mcpDisabledTools = this.read.list('VIBE_ERP_MCP_DISABLED_TOOLS');

  readonly userRequestsPerMinute = this.read.integer('VIBE_ERP_RATE_LIMIT_PER_MINUTE', 60_000, { min: 0, max: 1e8 });
  readonly anonymousRequestsPerMinute = this.read.integer('VIBE_ERP_ANONYMOUS_RATE_LIMIT_PER_MINUTE', 6000, {
    min: 0,
    max: 1e8,
  });
  readonly historyDays = this.read.integer('VIBE_ERP_HISTORY_DAYS', 30, { min: 1, max: 36_500 });

  /** The names of the variables above. */
  get variableNames(): readonly string[] {
    return this.read.namesRead;
  }
}

/** @throws an error whose one line names the wrong variable and what it must be. */
export function readSettings(variables: Variables): Settings {
  return new Settings(new Environment(variables));
}
