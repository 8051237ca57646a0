export const OPTIMISE_HELP: string = `Work toward a design's goals, and confirm the result on a finer mesh.

Usage
  cma-studio optimise <file | example:ID> [options]

The variables and goals are those of the design's "optimise" key. Any --vary
replaces its variables, and any goal its goals. Each may be repeated.

Variables
  --vary NAME=MIN:MAX   a parameter and its bounds (default: its slider's).
                        NAME may also be a field that holds a plain number,
                        such as 'loads[0].circuit.inductance'.

Goals; the part in brackets may be left out
  --resonance [J1=]1.3GHz                    default: the first to resonate
  --return-loss [P1=]10dB@2.4GHz[:2.5GHz]    default: the worst fed port
  --bandwidth [P1=]10dB[@2GHz]               the widest band, round a frequency
  --isolation [P1,P2=]20dB@2.4GHz[:2.5GHz]   default: the worst pair
  --share J1=90%@1GHz[:1.2GHz]               a mode's share of the power

Options, besides solve's --set, --from, --to, --points, --modes and --mesh
  --evaluations N       the most designs to solve (default: 20, and 20 more
                        for each variable)
  -o, --out FILE        write the best design, anew whenever it improves
  --threads N           use at most this many solver threads
  --json                print one JSON object instead of tables

Ctrl+C prints the best so far.

Example
  cma-studio optimise example:plate-60x40 --vary length=40mm:120mm \\
    --resonance 1.311GHz --to 3GHz --out best.json
`;
