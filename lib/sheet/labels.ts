/** What a reader says of a design, besides its values. */
export interface Labels {
  readonly name?: string;
  /** A crop of the catalogue, by its id. */
  readonly crop?: string;
  /** The name of the reader's own crop. */
  readonly ownCrop?: string;
  /** The properties that the reader's own crop has, and the parts that resizing must leave alone. */
  readonly given?: readonly string[];
  readonly locked?: readonly string[];
}
