/** The solver starts first; React, then plotly and three, load while it works. */
import { startTheme } from './app/theme.ts';
import { startStudio } from './keeping/start.ts';
import './styles/theme.css';

startStudio();
startTheme();
void import('./app/mount.tsx');
