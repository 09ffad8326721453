import fs from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { bucketOf } from '../platform/files/blobs/bucket-settings.js';
import { readSettings } from '../platform/settings/settings.js';

const read = (file: string) => fs.readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');
const dockerfile = read('distribution/Dockerfile');
const composeText = read('docker-compose.yml');

// Each secret becomes its own name, at the length of a real one.
const secret = (name: string) => name.padEnd(48, '0');
const { services, volumes } = parse(
  composeText.replace(/\$\{(\w+):\?\}/g, (_, name) => secret(name)),
  { merge: true },
);
const servers = [services['server-1'], services['server-2']];
const imageVariables = Object.fromEntries(
  [...dockerfile.matchAll(/(VIBE_ERP_\w+)=(\S+)/g)].map((match) => match.slice(1)),
);
const variables = { ...imageVariables, ...servers[0].environment };
const settings = readSettings(variables);

it('gives both servers the same settings, and none that a server does not read', () => {
  expect(servers[1].environment).toEqual(servers[0].environment);
  expect(settings.variableNames).toEqual(expect.arrayContaining(Object.keys(variables)));
  for (const { ports } of servers) expect(ports).toEqual([expect.stringMatching(`^127.0.0.1:\\d+:${settings.port}$`)]);
});

it('points them at its own services, with the secrets that those expect', () => {
  const { postgres, kafka, s3, 'create-bucket': createBucket } = services;
  expect(new URL(settings.databaseUrl)).toMatchObject({
    hostname: 'postgres',
    password: postgres.environment.DATABASE_PASSWORD,
  });
  expect(`PLAINTEXT://${settings.kafkaBrokers}`).toBe(kafka.environment.KAFKA_ADVERTISED_LISTENERS);
  const { name, endpoint, credentials } = bucketOf(settings);
  expect([new URL(endpoint).hostname, `store/${name}`]).toEqual(['s3', createBucket.entrypoint.at(-1)]);
  expect(credentials).toEqual({
    accessKeyId: s3.environment.MINIO_ROOT_USER,
    secretAccessKey: s3.environment.MINIO_ROOT_PASSWORD,
  });
});

it('names no service or volume that it does not declare', () => {
  const all = Object.values(services);
  expect(Object.keys(services)).toEqual(
    expect.arrayContaining(all.flatMap(({ depends_on = {} }) => Object.keys(depends_on))),
  );
  const mounted = all.flatMap(({ volumes = [] }) => volumes.map((volume) => volume.split(':')[0]));
  expect(mounted.filter((source) => !source.startsWith('.'))).toEqual(Object.keys(volumes));
});

it('has no default for any secret, and the manual makes each one', () => {
  const secretLines = composeText.split('\n').filter((line) => /^ +\w*(PASSWORD|SECRET)\w*: /.test(line));
  expect(secretLines.filter((line) => !/: \$\{\w+:\?\}$/.test(line))).toEqual([]);
  const asked = new Set([...composeText.matchAll(/\$\{(\w+)/g)].map(([, name]) => name));
  expect(new Set(/for name in (.*); do/.exec(read('docs/several-servers.md'))[1].split(' '))).toEqual(asked);
});

it('lets every folder that the build compiles into the image, but for the benchmarks', () => {
  const compiled = /SOURCE_FOLDERS = \[(.*?)\]/s.exec(read('scripts/build.js'))[1].match(/[\w-]+/g);
  const admitted = read('.dockerignore').split('\n');
  expect(compiled.filter((folder) => !admitted.includes(`!${folder}`))).toEqual(['bench']);
});
