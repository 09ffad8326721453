import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** LibreOffice ignores the files of a call beyond some 250. */
const FILES_PER_CALL = 200;

/** Saves each file beside itself in another format, with a profile of its own so that no open LibreOffice takes over. */
export function convertInLibreOffice(files: readonly string[], extension: 'pdf' | 'fods'): void {
  for (let first = 0; first < files.length; first += FILES_PER_CALL) {
    const folder = dirname(files[0]!);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
    const batch = files.slice(first, first + FILES_PER_CALL);
    execFileSync('soffice', [profile, '--headless', '--convert-to', extension, '--outdir', folder, ...batch], {
      stdio: 'ignore',
    });
  }
}

/** Prints each file to a PDF beside it. */
export async function printInChromium(files: readonly string[]): Promise<void> {
  if (files.length === 0) return;
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    for (const file of files) {
      await page.goto(pathToFileURL(file).href);
      // A text is invisible while its font loads.
      await page.evaluate('document.fonts.ready.then(() => true)');
      await page.pdf({ path: file.replace(/html$/, 'pdf'), preferCSSPageSize: true });
    }
  } finally {
    await browser.close();
  }
}

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath });
}
