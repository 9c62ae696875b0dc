import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { ComponentChildren } from "preact";
import { renderToString } from "preact-render-to-string";
import { browserBundle } from "../../installation.js";

/** The style sheets and the script of one kind of page. They are inlined, so that a page can travel alone. */
export interface Trimmings {
  css: string;
  script: string;
  policy: string;
}

/** `sources` says where pictures and data may come from. Nothing else loads, and no script runs but ours. */
export function loadTrimmings(styleSheets: readonly string[], bundle: string, sources: string): Trimmings {
  const css = styleSheets.map((name) => readFileSync(new URL(`styles/${name}.css`, import.meta.url), "utf8")).join("");
  const script = browserBundle(bundle);
  const digest = createHash("sha256").update(script).digest("base64");
  return {
    css: css.replace(/\n\s*/g, " "),
    script,
    policy: `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digest}'; ${sources}`,
  };
}

export function renderPage(title: string, { css, script, policy }: Trimmings, body: ComponentChildren): string {
  return `<!doctype html>${renderToString(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content={policy} />
        <title>{title}</title>
        <link rel="icon" href="data:," />
        <style dangerouslySetInnerHTML={{ __html: css }} />
      </head>
      <body>
        {body}
        <script dangerouslySetInnerHTML={{ __html: script }} />
      </body>
    </html>,
  )}\n`;
}
