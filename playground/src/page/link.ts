// A link keeps its program in the fragment, which browsers do not send to a server.

/** What a fragment asks for. */
export type Link = { kind: "example"; name: string } | { kind: "code"; code: string } | { kind: "damaged" };

/** The fragment for a program of the menu. */
export function exampleFragment(name: string): string {
  return `#${new URLSearchParams({ example: name })}`;
}

/** The fragment that carries this code, as UTF-8 in base64url. */
export function codeFragment(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte)).join("");
  return `#code=${btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function decode(base64url: string): string {
  const bytes = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** Reads `location.hash`. Gives `undefined` if it names no program. */
export function readFragment(fragment: string): Link | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const name = fields.get("example");
  if (name !== null) return { kind: "example", name };
  const encoded = fields.get("code");
  if (encoded === null) return undefined;
  try {
    return { kind: "code", code: decode(encoded) };
  } catch {
    return { kind: "damaged" };
  }
}
