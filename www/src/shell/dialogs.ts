import { html, type TemplateResult } from "lit";
import { progressDialog } from "../classroom/progress-tools";
import "../export/export";
import type { Host } from "../model/host";
import type { Shortcut } from "../model/keys";
import { dialog } from "../parts/dialog";
import "../share/share";
import { about } from "./about";
import { shortcutList } from "./shortcuts";

export type DialogId = "share" | "export" | "keys" | "about" | "progress";

interface Context {
  host: Host;
  /** Whether the page's address holds the scene. */
  linked: boolean;
  shortcuts: Shortcut[];
}

/** A dialog that the menu opens. */
export function headerDialog(
  id: DialogId,
  { host, linked, shortcuts }: Context,
  close: () => void,
): TemplateResult {
  if (id === "keys") return dialog("Keyboard shortcuts", shortcutList(shortcuts), close);
  if (id === "about") return dialog("About", about(), close);
  if (id === "progress") return dialog("Your progress", progressDialog(host), close);
  if (id === "export")
    return dialog("Export", html`<squarely-export .host=${host}></squarely-export>`, close);
  return dialog("Share", html`<squarely-share .host=${host} .linked=${linked}></squarely-share>`, close);
}
