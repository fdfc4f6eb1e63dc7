import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

/** A Chromium named by CHROMIUM_PATH or found on PATH. */
export const BROWSER = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);

export const launchBrowser = () =>
  chromium.launch({
    executablePath: BROWSER,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
