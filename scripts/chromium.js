import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const installed = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/opt/google/chrome/chrome',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google/Chrome/Application/chrome.exe')),
];

/** Even with no screen, each window would spend over a second of CPU on its address bar's menus, beside the page. */
const NO_ADDRESS_BAR = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup';

export async function launchOptions(args = []) {
  return { executablePath: await findChromium(), args: [NO_ADDRESS_BAR, ...args] };
}

/** For timing, the packaged browser comes first: its version is pinned, and it has no windows of its own to draw. */
export async function timingOptions(args = []) {
  if (process.env.CHROME_PATH || process.platform !== 'linux') return launchOptions(args);
  return { executablePath: await unpackChromium(), args };
}

/** A browser to test with, without a download: one on PATH, an installed Chrome, or the packaged one for Linux. */
async function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = process.env.CHROME_PATH || [...onPath, ...installed].find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux') throw new Error('Install Chrome, or name a Chromium in CHROME_PATH.');
  return unpackChromium();
}

async function unpackChromium() {
  const { default: packaged, inflate, setupLambdaEnvironment } = await import('@sparticuz/chromium');
  const path = await packaged.executablePath();
  // A bare machine lacks NSS and fonts, which the package also carries.
  if (spawnSync(path, ['--version']).status !== 0) {
    setupLambdaEnvironment(join(await inflate('node_modules/@sparticuz/chromium/bin/al2023.tar.br'), 'lib'));
  }
  return path;
}
