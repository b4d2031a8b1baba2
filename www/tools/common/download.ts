/** Returns what to tell the reader. A sandboxed frame drops a download without any sign of it. */
export function download(name: string, content: Blob): string {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  if (window === top) return `Saved ${name}.`;
  return `Asked the browser for ${name}. If it does not arrive, this frame may not download.`;
}
