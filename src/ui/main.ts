/** The solver starts first; React, then plotly and three, load while it works. */
import { startTheme } from './app/theme.ts';
import { startKeeping } from './keeping/start.ts';
import { startSession } from './run/session.ts';
import './styles/theme.css';

startSession();
startKeeping();
startTheme();
void import('./app/mount.tsx');
