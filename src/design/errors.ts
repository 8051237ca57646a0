/** A fault in what the user gave, with a message fit to show as it is. Any other error is a bug. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  /** @param field Path of the offending field in the design document, such as `parts[0].region.size[1]`. */
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}
