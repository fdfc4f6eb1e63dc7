class NatureError extends Error {
  constructor(cause, remedy, place = {}) {
    super(cause);
    this.remedy = remedy;
    this.place = place;
  }
  remedy;
  place;
  name = "NatureError";
}
function errorCode(error) {
  const code = error?.code;
  return typeof code === "string" ? code : void 0;
}
function describeError({ message, remedy, place }) {
  const where = place.file ? `${place.file}${place.line ? `:${place.line}` : ""}: ` : "";
  return `${where}${message}
${remedy}`;
}
export {
  NatureError,
  describeError,
  errorCode
};
