/** Decides who gets a key press: the control that has the focus, a shortcut, or the page around the element. */
import { keyPressOf, type KeyPress } from "../model/keys";

const TEXT_ENTRY =
  "textarea, select, input:not([type=range], [type=checkbox], [type=radio], [type=file]), dialog, dialog *";

/** Whether the browser itself does something with this key on the focused control. */
function controlTakes(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Element;
  if (target.matches(TEXT_ENTRY)) return true;
  if (target.matches("[type=radio]") && event.key === " ") return true;
  if (target.matches("[type=range], [type=radio]")) return /^(Arrow|Page|Home|End)/.test(event.key);
  if (target.matches(".scrolls")) return /^(Arrow(Up|Down)|Page)/.test(event.key);
  return target.matches("button, summary, a, input") && (event.key === " " || event.key === "Enter");
}

/** Offers a keydown to `shortcut` unless a control takes it, and keeps handled keys from the host page. */
export function routeKey(event: KeyboardEvent, shortcut: (press: KeyPress) => boolean): void {
  if (event.key === "Tab") return;
  if (event.defaultPrevented || controlTakes(event)) return event.stopPropagation();
  const press = keyPressOf(event);
  if (press && shortcut(press)) {
    event.preventDefault();
    event.stopPropagation();
  }
}

/** Routes the keys pressed inside `root`. Escape hands them back to the host page. */
export function guardKeys(root: ShadowRoot, shortcut: (press: KeyPress) => boolean): void {
  const kept = new Set<string>();
  // Keys that build or end an IME composition reach no listener, so that its Enter sends nothing.
  root.addEventListener(
    "keydown",
    (event) => composes(event as KeyboardEvent) && event.stopPropagation(),
    true,
  );
  root.addEventListener("keydown", (event) => {
    const pressed = event as KeyboardEvent;
    if (pressed.key === "Escape") {
      pressed.stopPropagation();
      if (!pressed.defaultPrevented && !root.querySelector("dialog[open]")) handBack(root);
      return;
    }
    routeKey(pressed, shortcut);
    if (pressed.cancelBubble) kept.add(pressed.code);
    else kept.delete(pressed.code);
  });
  // Some hosts listen for the later events of the same key press.
  for (const type of ["keypress", "keyup"]) {
    root.addEventListener(type, (event) => {
      if (kept.has((event as KeyboardEvent).code)) event.stopPropagation();
    });
  }
}

/** Safari ends the composition first, and marks the key that ended it only by this old code. */
function composes({ isComposing, keyCode }: KeyboardEvent): boolean {
  return isComposing || keyCode === 229;
}

function handBack(root: ShadowRoot): void {
  (root.activeElement as HTMLElement | null)?.blur();
  if (parent !== window) parent.focus();
}
