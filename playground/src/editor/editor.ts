import { editor, Uri } from "monaco-editor/editor";
import "monaco-editor/features/register.all";

const WIDE = { fontSize: 15, lineHeight: 24, lineNumbersMinChars: 4, lineDecorationsWidth: 16 };
const NARROW = { fontSize: 13, lineHeight: 20, lineNumbersMinChars: 3, lineDecorationsWidth: 8 };
const EMPTY_STRINGS = new Set(['""', "''"]);

/** Calls `apply` now, and whenever the answer to a media query changes. */
function follow(query: string, apply: (media: MediaQueryList) => void): void {
  const media = matchMedia(query);
  media.addEventListener("change", () => apply(media));
  apply(media);
}

function styleOf(variable: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(variable).trim();
}

/** Gives Monaco's own theme the colours that style.css has now. */
function applyTheme(base: editor.BuiltinTheme): void {
  editor.defineTheme(`page-${base}`, {
    base,
    inherit: true,
    rules: [{ token: "comment", foreground: styleOf("--muted") }],
    colors: {
      "editor.background": styleOf("--editor"),
      "editorHoverWidget.background": styleOf("--panel"),
      "editorHoverWidget.foreground": styleOf("--text"),
      "editorLineNumber.foreground": styleOf("--muted"),
    },
  });
  editor.setTheme(`page-${base}`);
}

/** An empty TypeScript editor, which follows the window's width and the system's colour scheme. */
export function createEditor(container: HTMLElement): { view: editor.IStandaloneCodeEditor; model: editor.ITextModel } {
  const model = editor.createModel("", "typescript", Uri.parse("file:///program.ts"));
  model.updateOptions({
    tabSize: 2,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  const view = editor.create(container, {
    model,
    ariaLabel: "TypeScript program",
    automaticLayout: true,
    fixedOverflowWidgets: true,
    folding: false,
    fontFamily: styleOf("--mono"),
    guides: { indentation: false },
    hover: { above: false },
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    padding: { top: 14, bottom: 14 },
    // Units are strings, so that is where completions matter most.
    quickSuggestions: { other: true, strings: true, comments: false },
    renderLineHighlight: "none",
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
    scrollBeyondLastLine: false,
    stickyScroll: { enabled: false },
    // Otherwise Tab indents, and the keyboard cannot leave the editor.
    tabFocusMode: true,
    // µ, Ω and ° are everyday characters here.
    unicodeHighlight: { ambiguousCharacters: false },
    wordBasedSuggestions: "off",
    wordWrap: "on",
    wrappingIndent: "indent",
  });

  // Monaco asks TypeScript for completions after a dot or a letter, but not after an opening quote.
  view.onDidChangeModelContent(({ changes }) => {
    if (!changes.some(({ text }) => EMPTY_STRINGS.has(text))) return;
    queueMicrotask(() => view.trigger("quote", "editor.action.triggerSuggest", { auto: true }));
  });

  follow("(prefers-color-scheme: dark)", ({ matches }) => applyTheme(matches ? "vs-dark" : "vs"));
  follow("(max-width: 760px)", ({ matches }) => view.updateOptions(matches ? NARROW : WIDE));
  return { view, model };
}
