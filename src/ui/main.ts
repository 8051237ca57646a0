/** The solver starts first; React, and then three, load while it works. */
import { startTheme } from './shell/theme.ts';
import { startStudio } from './storage/start.ts';
import './styles/theme.css';

startStudio();
startTheme();
void import('./app/mount.tsx');
