import { setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Finding } from '../read-findings.js';
import { editorSetup } from './editor-setup.js';

interface CodeEditorProps {
  readonly name: string;
  /** Read once. From then on the editor holds the text. */
  readonly initialText: string;
  readonly findings: readonly Finding[];
  /** The cursor goes there whenever this changes. */
  readonly goal: Finding | undefined;
  readonly onChange: (text: string) => void;
}

export function CodeEditor({ name, initialText, findings, goal, onChange }: CodeEditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const report = useEffectEvent(onChange);
  const firstText = useEffectEvent(() => initialText);

  useEffect(() => {
    const listener = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && report(state.doc.toString()),
    );
    const editor = new EditorView({
      parent: parent.current!,
      doc: firstText(),
      extensions: [editorSetup(name), listener],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [name]);

  useEffect(() => {
    const { state } = view.current!;
    const marks = findings
      .filter(({ file, line }) => file === name && line)
      .map((finding) => ({ ...rangeOf(finding, state.doc), severity: finding.severity, message: finding.reason }));
    view.current!.dispatch(setDiagnostics(state, marks));
  }, [findings, name]);

  useEffect(() => {
    if (goal?.file !== name) return;
    const editor = view.current!;
    const anchor = rangeOf(goal, editor.state.doc).from;
    editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    editor.focus();
  }, [goal, name]);

  return <div ref={parent} style={{ height: '100%' }} />;
}

/** The line without its indentation. The text may have become shorter since it was checked. */
function rangeOf({ line }: Finding, document: Text): { from: number; to: number } {
  const { from, to, text } = document.line(Math.min(line || 1, document.lines));
  return { from: from + Math.max(text.search(/\S/), 0), to };
}
