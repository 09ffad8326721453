import { autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { xml } from '@codemirror/lang-xml';
import { foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import i18next from 'i18next';
import { styleNonce } from '../../../theme.js';

/** CodeMirror's own texts, by their English wording. */
const PHRASES = [
  'Find',
  'Replace',
  'next',
  'previous',
  'all',
  'match case',
  'regexp',
  'by word',
  'replace',
  'replace all',
  'close',
  'Go to line',
  'go',
];

const DECLARING_TAGS = { P: 'parameter', F: 'field', V: 'variable' };

const COLOURS = HighlightStyle.define([
  { tag: tags.tagName, color: 'var(--mantine-color-blue-7)' },
  { tag: tags.attributeName, color: 'var(--mantine-color-gray-7)' },
  { tag: tags.attributeValue, color: 'var(--mantine-color-green-7)' },
  { tag: tags.special(tags.string), color: 'var(--mantine-color-yellow-6)' },
  { tag: [tags.angleBracket, tags.comment, tags.processingInstruction], color: 'var(--mantine-color-gray-6)' },
]);

const LOOK = EditorView.theme({
  '&': { height: '100%', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mantine-font-family-monospace)', lineHeight: '1.55' },
  '.cm-gutters': { background: 'var(--mantine-color-gray-0)', color: 'var(--mantine-color-gray-6)', border: 'none' },
  // The rest of a long line hangs below its start.
  '.cm-line': { paddingLeft: '7ch', textIndent: '-6ch' },
  '.cm-activeLine': { background: 'rgb(53 88 212 / 5%)' },
  '.cm-tooltip-lint': { maxWidth: '32rem' },
});

export function editorSetup(fileName: string): Extension {
  const phrases = PHRASES.map((phrase) => [phrase, i18next.t(`reports.code.${phrase.replaceAll(' ', '-')}`)]);
  return [
    EditorView.cspNonce.of(styleNonce()),
    EditorView.contentAttributes.of({ 'aria-label': fileName, tabindex: '0' }),
    EditorState.phrases.of(Object.fromEntries(phrases)),
    EditorView.lineWrapping,
    LOOK,
    lintGutter(),
    lineNumbers(),
    history(),
    search({ top: true }),
    highlightActiveLine(),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap, indentWithTab]),
    /\.(jrxml|jrtx|xml|svg)$/i.test(fileName)
      ? [
          xml(),
          foldGutter(),
          indentOnInput(),
          syntaxHighlighting(COLOURS),
          autocompletion({ override: [completeName] }),
        ]
      : [],
  ];
}

/** After `$P{`, `$F{` or `$V{`, offers the names that the file declares. */
function completeName(context: CompletionContext) {
  const started = context.matchBefore(/\$[PFV]\{\w*/);
  if (!started) return null;
  const tag = DECLARING_TAGS[started.text[1] as keyof typeof DECLARING_TAGS];
  const declarations = context.state.doc.toString().matchAll(new RegExp(`<${tag}\\s[^>]*?\\bname="([^"]+)"`, 'g'));
  const names = new Set([...declarations].map(([, name]) => String(name)));
  const closing = context.state.sliceDoc(context.pos, context.pos + 1) === '}' ? '' : '}';
  return {
    from: started.from + '$P{'.length,
    options: [...names].map((label) => ({ label, apply: label + closing })),
    validFor: /^\w*$/,
  };
}
