/** The solver starts first; React, then plotly and three, load while it works. */
import { startTheme } from './app/theme.ts';
import { startSession } from './run/session.ts';
import './styles/theme.css';

startSession();
startTheme();
void import('./app/mount.tsx');
