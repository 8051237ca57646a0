export const HELP: string = `Characteristic modes of a conducting body, and what its feeds excite.

Usage
  cma-studio [--port N]             serve the studio on this computer
  cma-studio solve <file | example:ID> [options]
  cma-studio examples [--json]      list the examples
  cma-studio examples <ID>          print an example's design document
  cma-studio export <input> ...     write results as Touchstone, CSV, VTK and more
  cma-studio study <input> ...      solve over a range of parameters
  cma-studio merge <shards> ...     join the shards of a study
  cma-studio optimise <input> ...   work toward the design's goals

The last four list their options with --help. Those below are solve's.

A file is a design document (JSON), a mesh (Gmsh, NASTRAN, STL), a drawing (DXF,
SVG) or a NEC-2 deck. In a Gmsh mesh, the physical curves port1, port2, ... are
ports driven with 1 V.

Reading a file
  --unit mm             its unit of length; needed if it states none
  --group NAME          take only this group of a mesh; may be repeated
  --layer NAME          the same for a layer of a drawing
  --refine              split the triangles of a mesh that is too coarse
  --thin-solid HOW      take a thin solid as one sheet, or as a solid
  --flat HOW            take flat faces as a sheet, meshed afresh, or as the mesh
  --strokes HOW         take a line with a width as outline or track, or ignore it
  --perfect-ground      put a perfect ground in place of a deck's real one

Geometry
  --set NAME=VALUE      change a parameter of a design; may be repeated
  --mesh QUALITY        draft, normal or fine (default: the design's)

Frequencies (default: the design's band, or the deck's frequencies)
  --freq 1GHz,2.3GHz    solve at these frequencies only
  --from 1GHz --to 5GHz --points 201
                        sweep a band

Solution
  --modes 8             how many of the most significant modes to report
  --direct              solve each frequency in full, without the reduced model
  --no-symmetry         do not use mirror planes
  --check-mesh          solve again on a finer mesh and report what moved

Output
  --json                print one JSON object instead of tables
  -h, --help            print this page
  -v, --version         print the version

Examples
  cma-studio solve example:loop --set feedAngle=45
  cma-studio solve example:plate-60x40 --set length=75 --from 1GHz --to 5GHz
`;
