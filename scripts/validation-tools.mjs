/** Installs the programs that `npm run validate` compares with. A check whose program is still missing fails. */
import { findOnPath, installDebianPackages } from './programs.mjs';
import { attempt } from './run.mjs';

/** Debian's own Python, which sees the packages that apt installs. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

const hasProgram = (name) => findOnPath([name]) !== undefined;
const hasModule = (name) => attempt(PYTHON, ['-c', `import ${name}`], { stdio: 'ignore' });

/** Whether each is there, by the name of its Debian package. */
const TOOLS = {
  nec2c: () => hasProgram('nec2c'),
  gmsh: () => hasProgram('gmsh'),
  parallel: () => hasProgram('parallel'),
  'python3-scipy': () => hasModule('scipy'),
  'python3-scikit-rf': () => hasModule('skrf'),
  'python3-meshio': () => hasModule('meshio'),
};

const isMissing = (name) => !TOOLS[name]();

const wanted = Object.keys(TOOLS).filter(isMissing);
if (wanted.length > 0) {
  console.error(`Installing ${wanted.join(', ')}…`);
  installDebianPackages(wanted);
  const missing = wanted.filter(isMissing).join(' ');
  if (missing)
    console.error(`Some checks will fail until these are installed. On Debian: apt-get install ${missing}`);
}
