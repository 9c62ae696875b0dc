import { userCache, version } from "../installation.js";
import { RenderPool } from "../render/pool.js";

export async function doctor(options: { browser?: string }): Promise<void> {
  const show = (name: string, value: string): void => console.log(`${name.padEnd(9)} ${value}`);
  show("fragmark", version);
  show("Node", `${process.version} on ${process.platform} ${process.arch}`);
  show("Cache", userCache(""));
  const pool = new RenderPool(1, options.browser);
  try {
    const { launched, renderer } = await pool.firstPage();
    show("Browser", `${launched.path} (${launched.origin})`);
    show("Sandbox", launched.sandboxed ? "on" : "off, as root or by FRAGMARK_NO_SANDBOX");
    show("Renderer", renderer);
  } finally {
    await pool.close();
  }
}
