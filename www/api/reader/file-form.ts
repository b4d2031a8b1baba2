// How a file writes its text. Reading drops a byte-order mark and the last line end, makes every line
// end an LF and composes accents. A patch must undo all that, or it would not apply to the file.

import { checkChoice, checkObject, checkText } from "../../core/engine/checks.js";
import type { SourceReading } from "./read.js";

const MARK = "\ufeff";
const LINE_ENDS = ["\n", "\r\n", "\r"] as const;

export interface FileForm {
  name: string;
  /** Set if the file is not plain UTF-8 text, so that no patch of the text fits its bytes. */
  isConverted?: true;
  hasMark?: true;
  lineEnd?: (typeof LINE_ENDS)[number];
  hasLastLineEnd?: true;
  isDecomposed?: true;
  /** The file's whole text. It is kept only if the fields above cannot reproduce it, as when the file
   * mixes LF and CRLF. */
  exact?: string;
}

const asRead = (raw: string): string =>
  raw
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n$/, "");

/** The text that a file of this form holds for a string. */
export function fileText(text: string, form?: FileForm): string {
  if (!form || form.isConverted) return text;
  const { exact, hasMark, lineEnd = "\n", hasLastLineEnd, isDecomposed } = form;
  const lines = (isDecomposed ? text.normalize("NFD") : text) + (hasLastLineEnd ? "\n" : "");
  // A saved session could hold any `exact`, and a patch must hold no text that is not on screen.
  if (exact !== undefined && asRead(exact).normalize() === text) return exact;
  return (hasMark ? MARK : "") + lines.replace(/\r?\n/g, lineEnd);
}

/** The form of a file, from how it was read. */
export function formOf(name: string, { reading, decoded, isPacked }: SourceReading): FileForm {
  if (reading.format !== "text" || isPacked || decoded?.encoding !== "UTF-8")
    return { name, isConverted: true };
  const raw = (decoded.hasMark ? MARK : "") + decoded.text;
  const read = asRead(raw);
  const composed = read.normalize();
  const form: FileForm = {
    name,
    hasMark: decoded.hasMark || undefined,
    lineEnd: raw.match(/\r\n?|\n/)?.[0] as FileForm["lineEnd"],
    hasLastLineEnd: /[\r\n]$/.test(raw) || undefined,
    isDecomposed: (read !== composed && read === read.normalize("NFD")) || undefined,
  };
  return fileText(composed, form) === raw ? form : { ...form, exact: raw };
}

/** Checks a form that comes from a saved session. */
export function checkForm(value: unknown): FileForm {
  const form = checkObject("a file", value);
  const flag = (name: string): true | undefined => form[name] === true || undefined;
  return {
    name: checkText("a file's name", form.name),
    isConverted: flag("isConverted"),
    hasMark: flag("hasMark"),
    lineEnd:
      form.lineEnd === undefined ? undefined : checkChoice("lineEnd", form.lineEnd, LINE_ENDS),
    hasLastLineEnd: flag("hasLastLineEnd"),
    isDecomposed: flag("isDecomposed"),
    exact: form.exact === undefined ? undefined : checkText("exact", form.exact),
  };
}
