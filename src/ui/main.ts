/** The solver starts first; React, and then three, load while it works. */
import { startStudio } from './app/start.ts';
import { startTheme } from './shell/theme.ts';
// Shared styles load here, so that a feature's own rules follow them however the bundler orders the later chunks.
import './styles/theme.css';
import './styles/base.css';
import './controls/controls.css';
import './controls/overlays.css';
import './controls/table.css';
import './app/app.css';
import './app/narrow.css';

startStudio();
startTheme();
void import('./app/mount.tsx');
