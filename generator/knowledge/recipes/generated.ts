import { firstOf } from '../../base/common/collections.js';
import { folderOf, foldersUp, joinPath } from '../../base/common/paths.js';
import type { ProjectView } from './model.js';

const HEADER_CHARACTERS = 800;
const GENERATED_NOTICE =
  /^[^\w\n]*(?:.*\bgenerated\b.*\b(?:do not|don't) (?:edit|modify)|.*\bdo not edit\b.*\bgenerat|.*@generated\b|(?:this \w+ (?:is|was) )?(?:auto(?:matically)?[- ]?|code )generated\b|.*\bthis file (?:is|was|has been) (?:auto\w*[- ]?)?generated\b).*/im;
const NAMED_COMMAND =
  /[`'"(]((?:npm|npx|pnpm|yarn|bun|node|make|just|go|cargo|python3?|rake|\.\/\S+) [\w ./:=-]+)[`'")]/;
const NAMED_SCRIPT = /\b(?:by|with|from) [`'"]?([\w./-]+\.(?:py|sh|[cm]?[jt]s|rb|pl|tcl))\b/;

/** The make target or package script, nearest to `path`, whose name says that it generates. */
function generatingTask(path: string, { files, read }: ProjectView): string | undefined {
  const task = firstOf(foldersUp(folderOf(path)), (folder) => {
    const target = /^((?:generate|gen|codegen)[\w-]*):/m.exec(read(joinPath(folder, 'Makefile')) ?? '')?.[1];
    const script = /"((?:generate|gen|codegen)(?:[:-][\w-]+)?)"\s*:\s*"/.exec(
      read(joinPath(folder, 'package.json')) ?? '',
    )?.[1];
    const command = target ? `make ${target}` : script && `npm run ${script}`;
    return command && (folder ? `cd ${folder} && ${command}` : command);
  });
  return task ?? (files.includes('go.mod') ? 'go generate ./...' : undefined);
}

/** Undefined for a file that people write. For one whose header says that it is generated, its command, or '' if unknown. */
export function generatorOf(path: string, view: ProjectView): string | undefined {
  const header = view.read(path)?.slice(0, HEADER_CHARACTERS) ?? '';
  const at = header.search(GENERATED_NOTICE);
  if (at < 0) return undefined;
  // The notice may go on in a second line.
  const notice = header.slice(at).trim().split('\n', 2).join(' ');
  const script = NAMED_SCRIPT.exec(notice)?.[1];
  const scriptPath = script && view.files.find((file) => file === script || file.endsWith(`/${script}`));
  return NAMED_COMMAND.exec(notice)?.[1] ?? scriptPath ?? generatingTask(path, view) ?? '';
}
