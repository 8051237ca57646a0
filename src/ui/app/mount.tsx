import '@fontsource-variable/inter/wght.css';
import '../styles/base.css';
import '../controls/controls.css';
import '../controls/overlays.css';
import '../controls/table.css';
import './app.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
