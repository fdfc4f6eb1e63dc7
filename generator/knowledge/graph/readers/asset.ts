import { folderOf, joinPath } from '../../../base/common/paths.js';
import type { Workspace } from '../model.js';

export const isRemote = (url: string): boolean => /^([a-z][a-z0-9+.-]*:|\/\/|#)/i.test(url);

/** The file behind a URL. Where the server's root lies is not known, so the nearest file with that ending is taken. */
export function findAsset(workspace: Workspace, url: string, from: string): string | undefined {
  if (isRemote(url)) return undefined;
  const path = url.replace(/[?#].*/s, '').replaceAll('%20', ' ');
  const beside = joinPath(folderOf(from), path);
  if (!path.startsWith('/') && workspace.has(beside)) return beside;
  return path.startsWith('.') ? undefined : workspace.findBySuffix(path.replace(/^(\/|[~@]\/?)/, ''), from);
}
