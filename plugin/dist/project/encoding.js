import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { NatureError } from "./errors.js";
const MARKS = [
  ["utf8", Buffer.from([239, 187, 191])],
  ["utf16le", Buffer.from([255, 254])],
  ["utf16be", Buffer.from([254, 255])]
];
const iconv = () => createRequire(import.meta.url)("iconv-lite");
function unmarkedUtf16(bytes) {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return void 0;
  const zeros = (side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 32) return void 0;
  return odd > even ? "utf16le" : "utf16be";
}
function decode(bytes) {
  const [marked, mark] = MARKS.find(([, start]) => bytes.subarray(0, start.length).equals(start)) ?? [];
  const body = bytes.subarray(mark?.length ?? 0);
  const encoding = marked ?? unmarkedUtf16(body) ?? (isUtf8(body) ? "utf8" : "windows1252");
  const text = encoding === "utf8" ? body.toString() : iconv().decode(body, encoding, { stripBOM: false });
  return { text, encoding, bom: mark !== void 0 };
}
function encode({ text, encoding, bom }) {
  const whole = bom ? `\uFEFF${text}` : text;
  return encoding === "utf8" ? Buffer.from(whole) : iconv().encode(whole, encoding);
}
const NOT_WESTERN = /[^\0-\x7f]{3}|[¡¢£][^\0-\x7f]|\uFFFD/;
function doubtfulLine(bytes, decoded) {
  const lineOf = (text, sign) => {
    const at = text.search(sign);
    return at < 0 ? 0 : text.slice(0, at).split("\n").length;
  };
  if (decoded.text.includes("\0")) return lineOf(decoded.text, /\0/);
  if (decoded.encoding !== "windows1252")
    return encode(decoded).equals(bytes) ? 0 : lineOf(decoded.text, /\uFFFD/) || 1;
  const asUtf8 = bytes.toString();
  const mixed = /[\u00A0-\u017F\u2010-\u21FF]/.test(asUtf8);
  return mixed ? lineOf(asUtf8, /\uFFFD/) : lineOf(decoded.text, NOT_WESTERN);
}
function decodeExactly(bytes, file) {
  const decoded = decode(bytes);
  const line = doubtfulLine(bytes, decoded);
  if (line === 0) return decoded;
  throw new NatureError(
    "This line has a stray byte, or the file’s encoding is none of UTF-8, UTF-16 and Windows-1252.",
    "Mend the line, or save the file as UTF-8. It was left as it is.",
    { file, line }
  );
}
function encodeExactly(decoded, file) {
  if (decoded.encoding !== "windows1252") return encode(decoded);
  const text = decoded.text.replaceAll("→", "->");
  const bytes = encode({ ...decoded, text });
  if (iconv().decode(bytes, decoded.encoding) === text) return bytes;
  throw new NatureError(
    "The new text has characters that this file’s Windows-1252 encoding cannot hold.",
    "Save the file as UTF-8 and run the command again. It was left as it is.",
    { file }
  );
}
export {
  decode,
  decodeExactly,
  encode,
  encodeExactly
};
