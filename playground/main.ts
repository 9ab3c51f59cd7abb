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

function find<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

const editor = new Editor(find('editor'), updateSoon);
const picker = find<HTMLSelectElement>('lang');
const viewPicker = find<HTMLSelectElement>('view');
const chooser = find<HTMLInputElement>('file');
const records = find('records');
const status = find('status');

let filename = 'input';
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

function showError(error: ParseError): void {
  // An error at the very end has no character of its own to mark.
  const start = Math.min(error.idx, editor.length - 1);
  const row = element('button', explain(error), 'row error');
  row.addEventListener('click', () => editor.select(error.idx, error.idx + 1));
  records.replaceChildren(row);
  status.textContent = `Error at ${error.line}:${error.column}`;
  editor.paint([{ start, end: start + 1, className: 'error name' }]);
}

function update(): void {
  const source = editor.text;
  const call = () => read(source, { filename, lang: (picker.value as InspectLang) || undefined });
  try {
    const { lists, facts } = call();
    const rows = listRecords(lists, (start, end) => editor.select(start, end));
    records.replaceChildren(...rows, ...(facts ? listFacts(facts) : []));
    status.textContent = `${source.length.toLocaleString('en')} characters in ${formatTime(timeOf(call))}`;
    editor.paint(rangesOf(lists));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    showError(error);
  }
}

function updateSoon(): void {
  clearTimeout(timer);
  if (editor.length > MAX_INSTANT_LENGTH) timer = window.setTimeout(update, PAUSE_MS);
  else update();
}

function loadSample(): void {
  filename = 'input';
  picker.options[0].text = 'JavaScript, JSX or Flow';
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
  picker.options[0].text = `by name: ${filename}`;
  picker.value = '';
  updateSoon();
}

await init;
picker.append(new Option('', ''), ...Object.keys(SAMPLES).map((lang) => new Option(lang)));
picker.addEventListener('change', changeLanguage);
viewPicker.addEventListener('change', update);
find('sample').addEventListener('click', loadSample);
chooser.addEventListener('change', () => openFile(chooser.files?.[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});
loadSample();
