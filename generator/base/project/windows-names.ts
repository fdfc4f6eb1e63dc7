const DEVICE = /^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)/i;

/** Windows takes such a name for a device, with any extension, and git there cannot check out a file or folder of it. */
export const isWindowsDeviceName = (name: string): boolean => DEVICE.test(name);

/**
 * The first part of a `/` path that Windows would not store under that name. It drops a last dot or space, takes a colon
 * for the start of a hidden stream, and forbids some other signs.
 */
export const nameThatWindowsRefuses = (path: string): string | undefined =>
  path.split('/').find((name) => isWindowsDeviceName(name) || /[<>:"|?*]|[. ]$/.test(name));
