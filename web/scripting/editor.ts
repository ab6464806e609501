// The code editor, loaded on demand. See ./editor-frame.ts, which lays it over the canvas.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  completionKeymap,
  completionStatus,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, drawSelection, EditorView, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { CodeEditor, EditorListener } from "./editor-frame";

const members: Completion[] = Object.entries({
  size: "the number of scenes",
  evaluate: "(order): its cost",
  randomOrder: "(): all scenes, shuffled",
  randomInt: "(n): from 0 to n - 1",
  random: "(): from 0 up to 1",
  casts: "[scene]: its actors",
  rates: "[actor]",
  durations: "[scene]",
  names: "[scene]",
}).map(([label, detail]) => ({ label, detail }));

function completeProblem(context: CompletionContext) {
  const typed = context.matchBefore(/\bproblem\.\w*/);
  return typed && { from: typed.from + "problem.".length, options: members, validFor: /^\w*$/ };
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: [tags.string, tags.regexp], color: "var(--good)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--lit)" },
]);

const wash = (colour: string) => ({
  background: `color-mix(in srgb, var(${colour}) 16%, transparent)`,
  boxShadow: `inset 3px 0 var(${colour})`,
});

const looks = EditorView.theme({
  "&": { height: "100%", background: "var(--card)", color: "var(--text)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    fontFamily: "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace",
    lineHeight: "1.45",
    scrollbarWidth: "thin",
  },
  ".cm-gutters": { background: "var(--page)", color: "var(--muted)", border: "none" },
  ".cm-cursor": { borderColor: "var(--text)" },
  ".cm-selectionBackground": { background: "color-mix(in srgb, var(--accent) 28%, transparent) !important" },
  ".cm-tooltip": { background: "var(--page)", border: "1px solid var(--muted)", borderRadius: "4px" },
  ".lit": wash("--accent"),
  ".failed": wash("--bad"),
});

const light = StateEffect.define<{ at: number; look: string } | null>();
const litLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const lit = effects.find((effect) => effect.is(light))?.value;
    if (lit) return Decoration.set(Decoration.line({ class: lit.look }).range(lit.at));
    return lit === null || docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Left to itself, Chromium would carry the replaced text's colour over in a style attribute, against the policy. */
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || !data || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});

/** `root` is a shadow root, where CodeMirror adopts its styles: the page's policy allows no style element. */
function createEditor(root: ShadowRoot, listener: EditorListener): CodeEditor {
  const handled = (action: () => void) => {
    action();
    return true;
  };
  const extensions = [
    lineNumbers(),
    history(),
    drawSelection(),
    indentOnInput(),
    bracketMatching(),
    javascriptLanguage,
    // Enter is for a new line: words are offered only after "problem.".
    autocompletion({ icons: false, defaultKeymap: false, override: [completeProblem] }),
    tooltips({ tooltipSpace: (view) => view.dom.getBoundingClientRect() }),
    syntaxHighlighting(colours),
    looks,
    litLine,
    typingOver,
    EditorView.contentAttributes.of({
      "aria-label": "Script",
      "aria-description": "Ctrl+Enter runs it. Escape leaves the editor.",
    }),
    keymap.of([
      { key: "Mod-Enter", run: () => handled(listener.run) },
      { key: "Escape", run: (view) => completionStatus(view.state) !== "active" && handled(listener.leave) },
      ...completionKeymap,
      // It is saved already, and the browser would offer to save the page.
      { key: "Mod-s", run: () => true },
      indentWithTab,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && listener.edited(state.doc.toString()),
    ),
  ];
  const view = new EditorView({ root, parent: root });
  return {
    open(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      view.scrollDOM.scrollTop = 0;
    },
    light(line, failed) {
      const { doc } = view.state;
      if (line < 1 || line > doc.lines) return view.dispatch({ effects: light.of(null) });
      const at = doc.line(line).from;
      view.dispatch({ effects: light.of({ at, look: failed ? "failed" : "lit" }) });
      // CodeMirror's own scrolling would move the page too, where the editor is partly off the screen.
      view.requestMeasure({
        read() {
          const { top, bottom } = view.lineBlockAt(Math.min(at, view.state.doc.length));
          const { scrollTop, clientHeight } = view.scrollDOM;
          if (top >= scrollTop && bottom + 8 <= scrollTop + clientHeight) return scrollTop;
          return view.lineBlockAtHeight(top - clientHeight / 2).top + view.documentPadding.top;
        },
        write(scrollTop) {
          view.scrollDOM.scrollTop = scrollTop;
        },
      });
    },
  };
}

Object.assign(window, { callboardEditor: createEditor });
