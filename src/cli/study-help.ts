export const STUDY_HELP: string = `Solve a design over a range of its parameters, with the modes tracked across them.

Usage
  cma-studio study <file | example:ID> --vary NAME=VALUES [options]

Values
  60mm,85mm,100mm       a list; a bare number is in the parameter's unit
  60mm:100mm:5          five values from 60 to 100 mm
  60mm:100mm:10mm       the same, by its step
  '1,5mm;2,5mm'         semicolons part values that have decimal commas

Options, besides those of solve (see cma-studio --help)
  --vary NAME=VALUES    may be repeated, for every combination; the last runs
                        fastest. NAME may also be a field that holds a plain
                        number, such as 'ports[0].at.along'.
  --json                print an array of solve's results, each with its
                        "parameters" in SI units and degrees
  --shard I/N           solve only the I-th of N shares, from 1, and print it
                        for merge
  -o, --out FOLDER      keep each point in this folder as soon as it is solved,
                        and skip those that are there already
  --threads N           use at most this many solver threads

Examples
  cma-studio study example:plate-60x40 --vary length=60mm,85mm,100mm --to 4GHz
  parallel cma-studio study mine.json --vary gap=1:5:9 --threads 1 \\
    --out points --shard {}/4 ::: 1 2 3 4
  cma-studio merge points --json
`;

export const MERGE_HELP: string = `Join the shards of a study. The output is that of the same study run whole.

Usage
  cma-studio merge <file | folder> ... [--json]

A file holds what study --shard printed, and a folder such files or what
study --out kept. Their order does not matter. A shard that is missing, given
twice, cut off or from another study is named, and nothing is printed.
`;
