/** The solver starts first; React, and then three, load while it works. */
import { startStudio } from './app/start.ts';
import { startTheme } from './shell/theme.ts';
import './styles/theme.css';

startStudio();
startTheme();
void import('./app/mount.tsx');
