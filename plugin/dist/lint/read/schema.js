import { createRequire } from "node:module";
import { isRecord } from "../../markdown/yaml.js";
import { oneLine } from "../../project/text.js";
let validator;
function ajv() {
  const options = {
    allErrors: true,
    verbose: true,
    messages: false,
    strict: false,
    meta: false,
    validateSchema: false
  };
  validator ??= new (createRequire(import.meta.url)("ajv")).Ajv({ ...options, code: { optimize: false } });
  return validator;
}
function describeValue(value) {
  if (Array.isArray(value)) return "an array";
  if (isRecord(value)) return "an object";
  if (value === null || value === void 0) return "empty";
  return typeof value === "string" ? `the string "${oneLine(value, 60)}"` : `the ${typeof value} ${value}`;
}
function explain({ instancePath, keyword, params, data, parentSchema }) {
  const path = instancePath.split("/").slice(1);
  if (keyword === "required") {
    const field2 = [...path, params.missingProperty].join(".");
    const wanted = parentSchema?.properties[params.missingProperty].description;
    return { path, fault: `the required field "${field2}" is missing`, remedy: `Add "${field2}": ${wanted}.` };
  }
  const field = path.length > 0 ? `"${path.join(".")}"` : "the top level";
  return {
    path,
    fault: `${field} is ${describeValue(data)}, which is invalid`,
    remedy: `It must be ${parentSchema?.description}.`
  };
}
function violationsOf(schema, value) {
  const validate = ajv().compile(schema);
  return validate(value) ? [] : (validate.errors ?? []).map(explain);
}
const unknownKeys = (known, value) => Object.keys(value).filter((key) => !known.includes(key) && !isCommentKey(key));
const isCommentKey = (key) => /^([$_#]|\/\/|x-|comment$)/.test(key);
const keysOf = (schema) => Object.keys(schema.properties ?? {});
export {
  describeValue,
  isCommentKey,
  keysOf,
  unknownKeys,
  violationsOf
};
