/** A command with options of its own, such as `study`. */
export interface Subcommand {
  /** What `cma-studio NAME --help` prints. */
  readonly help: string;
  /** Takes the arguments after the command's name, and gives what goes to standard output. */
  run(args: readonly string[]): Promise<string>;
}
