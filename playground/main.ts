// The playground: lexes what is in the editor whenever it changes.

import {
  dependencies,
  type InspectLang,
  type InspectOptions,
  init,
  inspect,
  ParseError,
} from 'modlex/inspect';
import { Editor } from './editor.js';
import { rangesOf } from './ranges.js';
import { element, type Lists, listFacts, listRecords } from './records.js';
import { SAMPLES } from './samples.js';

/** A browser's clock is coarse, so a call is repeated for at least this long. */
const TIMING_MS = 5;
/** The records of a longer source are listed when the typing pauses. */
const MAX_INSTANT_LENGTH = 50_000;
const PAUSE_MS = 250;
/** JSX can read many pages without an error, and then finds nothing in them. */
const STARTS_LIKE_PAGE = /^\s*<(?:!|(?:html|head|body|script|template|style|link)\b)/i;
const NO_FILENAME = 'input';

function find<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

const editor = new Editor(find('editor'), (isReplaced) => {
  if (isReplaced) forgetFile();
  updateSoon();
});
const picker = find<HTMLSelectElement>('lang');
const viewPicker = find<HTMLSelectElement>('view');
const chooser = find<HTMLInputElement>('file');
const records = find('records');
const status = find('status');

let filename = NO_FILENAME;
let timer: number | undefined;

function formatTime(milliseconds: number): string {
  return milliseconds < 1
    ? `${(milliseconds * 1000).toPrecision(3)} µs`
    : `${milliseconds.toFixed(1)} ms`;
}

function timeOf(call: () => unknown): number {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < TIMING_MS; count++) call();
  return (performance.now() - start) / Math.max(count, 1);
}

function read(source: string, options: InspectOptions): { lists: Lists; facts?: object } {
  if (viewPicker.value === 'dependencies')
    return { lists: { dependencies: dependencies(source, options) } };
  const { scripts, imports, exports, references, assets, ...facts } = inspect(source, options);
  return { lists: { scripts, imports, exports, references, assets }, facts };
}

/** The hints of the API name its functions, so these name the page's controls instead. */
function explain({ message, line, column }: ParseError): string {
  const cause = message
    .slice(`Parse error ${filename}:${line}:${column}: `.length)
    .replace(/(looks like JSX), which .*/, '$1, so choose jsx or tsx under Language')
    .replace(
      /(looks like a page or a component), which .*/,
      '$1, so choose its format under Language',
    );
  return `Line ${line}, column ${column}: ${cause}`;
}

function hintsFor(source: string): HTMLElement[] {
  const isDefault = picker.value === '' && filename === NO_FILENAME;
  return isDefault && STARTS_LIKE_PAGE.test(source)
    ? [
        element(
          'p',
          'This looks like a page or a component. Choose its format under Language.',
          'row',
        ),
      ]
    : [];
}

function showError(error: ParseError, source: string): void {
  // An error at the end of a line has no character of its own, so the one before it is marked.
  const isAtLineEnd = /^[\r\n]?$/.test(source.charAt(error.idx));
  const start = isAtLineEnd ? source.slice(0, error.idx).trimEnd().length - 1 : error.idx;
  const row = element('button', explain(error), 'row error');
  row.addEventListener('click', (event) => editor.select(error.idx, error.idx + 1, event));
  records.replaceChildren(row, ...hintsFor(source));
  status.textContent = `Error at ${error.line}:${error.column}`;
  editor.paint([{ start, end: start + 1, className: 'error name' }]);
}

function update(): void {
  const source = editor.text;
  const call = () => read(source, { filename, lang: (picker.value as InspectLang) || undefined });
  try {
    const { lists, facts } = call();
    const rows = [...hintsFor(source), ...listRecords(lists, (...args) => editor.select(...args))];
    if (Object.values(lists).every((list) => list.length === 0)) {
      const language = picker.selectedOptions[0].text;
      rows.push(element('p', `Nothing was found. The language is ${language}.`, 'row'));
    }
    records.replaceChildren(...rows, ...(facts ? listFacts(facts) : []));
    status.textContent = `${source.length.toLocaleString('en')} characters in ${formatTime(timeOf(call))}`;
    editor.paint(rangesOf(lists));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    showError(error, source);
  }
}

function updateSoon(): void {
  clearTimeout(timer);
  if (editor.length > MAX_INSTANT_LENGTH) timer = window.setTimeout(update, PAUSE_MS);
  else update();
}

function forgetFile(): void {
  filename = NO_FILENAME;
  picker.options[0].text = 'JavaScript, JSX or Flow';
}

function loadSample(): void {
  forgetFile();
  editor.text = SAMPLES[(picker.value as InspectLang) || 'jsx'];
}

/** A source of the user's own stays, and is read in the new language. */
function changeLanguage(): void {
  if (['', ...Object.values(SAMPLES)].includes(editor.text)) loadSample();
  else update();
}

async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
    editor.text = new TextDecoder(encoding).decode(bytes);
  } catch {
    status.textContent = `Cannot read ${file.name}`;
    return;
  }
  filename = file.name;
  picker.options[0].text = `that of ${filename}`;
  picker.value = '';
  updateSoon();
}

await init;
picker.append(new Option('', ''), ...Object.keys(SAMPLES).map((lang) => new Option(lang)));
picker.addEventListener('change', changeLanguage);
viewPicker.addEventListener('change', update);
find('sample').addEventListener('click', loadSample);
chooser.addEventListener('change', async () => {
  await openFile(chooser.files?.[0]);
  // A browser reports no change if the same file is chosen again.
  chooser.value = '';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});
loadSample();
