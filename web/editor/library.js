// The parts of prism-code-editor that the page uses. scripts/web bundles this file.
import { createEditor } from "prism-code-editor";
import { defaultKeymap, editHistory, editorCommands, setIgnoreTab } from "prism-code-editor/commands";
import "prism-code-editor/languages/clike";
import "prism-code-editor/layout.css";
import "prism-code-editor/prism/languages/javascript";

setIgnoreTab(true); // Tab must leave the editor, for someone who has no mouse

Object.assign(globalThis, {
  /** @type {(holder: HTMLElement, code: string, onChange: (code: string) => void) => CodeEditor} */
  createCodeEditor: (holder, code, onChange) =>
    // No bracket is closed automatically, so that typing code gives exactly that code.
    createEditor(holder, { language: "javascript", value: code, onUpdate: onChange }, editorCommands(defaultKeymap, []), editHistory()),
});
