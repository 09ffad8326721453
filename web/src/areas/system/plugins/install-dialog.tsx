import { Button, FileInput, Stack } from '@mantine/core';
import { IconFileZip, IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useCan } from '../../../account/account.js';
import { request, type Schemas } from '../../../api/client.js';
import { Dialog, DialogButtons } from '../../../kit/dialog.js';
import { Facts, type Fact } from '../../../kit/fields/facts.js';
import { Panel } from '../../../kit/page.js';
import { Loading } from '../../../kit/states.js';
import { useSave } from '../../../kit/use-action.js';
import { Cause } from '../cause.js';
import { Capabilities } from './capabilities.js';
import { pluginPath, withItsParts } from './plugin.js';

type Package = Schemas['InstallView'];

export function InstallButton({ label }: { label: string }) {
  const [isOpen, setOpen] = useState(false);
  if (!useCan()('plugins.plugin.install')) return null;
  return (
    <>
      <Button leftSection={<IconUpload size={15} />} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && <InstallDialog title={label} onClose={() => setOpen(false)} />}
    </>
  );
}

/** Nothing of the package runs before the user has seen what it asks for. */
function InstallDialog({ title, onClose }: { title: string; onClose: () => void }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const forgetChoice = useRef<() => void>(null);
  const review = useMutation({
    async mutationFn(file: File) {
      // Copied, so that the bytes that get installed are those that were reviewed.
      const zip = new Blob([await file.arrayBuffer()], { type: 'application/zip' });
      return { zip, found: await request<Package>('POST', '/plugins', { query: { dryRun: true }, body: zip }) };
    },
  });
  const installing = useSave((body: Blob) => withItsParts(request<Package>('POST', '/plugins', { body })), {
    done: t('plugins.installed'),
    onSuccess({ id }) {
      onClose();
      void navigate(pluginPath(id));
    },
  });
  function choose(file: File | null) {
    if (file) review.mutate(file);
    installing.reset();
    // Or the browser would not report the same file again, once it is rebuilt.
    forgetChoice.current?.();
  }
  const failure = review.error ?? installing.error;
  return (
    <Dialog title={title} size="lg" onClose={onClose}>
      <Stack>
        <FileInput
          label={t('plugins.package')}
          description={t('plugins.package.hint')}
          placeholder={t('import.choose')}
          accept=".zip"
          leftSection={<IconFileZip size={16} />}
          data-autofocus
          disabled={installing.isPending}
          resetRef={forgetChoice}
          value={review.variables ?? null}
          onChange={choose}
        />
        {review.isPending && <Loading />}
        {review.data && <Review found={review.data.found} />}
        {failure && <Cause title={t('plugins.not-installed')} text={failure.message} />}
      </Stack>
      <DialogButtons>
        <Button variant="default" onClick={onClose}>
          {t('action.cancel')}
        </Button>
        <Button
          disabled={!review.data}
          loading={installing.isPending}
          onClick={() => review.data && installing.mutate(review.data.zip)}
        >
          {t(review.data?.found.replaces ? 'plugins.grant-upgrade' : 'plugins.grant-install')}
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

function Review({ found }: { found: Package }) {
  const { t } = useTranslation();
  const { id, name = id, version, replaces, requires = {}, migrations = [], description } = found;
  const required = Object.entries(requires).map((entry) => entry.join(' '));
  const fields: Fact<object>[] = [
    { name: 'name' },
    { name: 'version', label: t('plugins.version') },
    ...(required.length > 0 ? [{ name: 'required', label: t('plugins.requires') }] : []),
    ...(migrations.length > 0 ? [{ name: 'migrations', label: t('plugins.migrations') }] : []),
  ];
  return (
    <>
      <Facts
        record={{ name, version: replaces ? `${replaces} → ${version}` : version, required, migrations }}
        fields={fields}
      />
      {description}
      <Panel title={t('plugins.asks')}>
        <Capabilities capabilities={found.capabilities} added={replaces ? found.newCapabilities : []} />
      </Panel>
    </>
  );
}
