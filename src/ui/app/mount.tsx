import '@fontsource-variable/inter/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { App } from './App.tsx';
import { Crashed } from './Crashed.tsx';

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <ErrorBoundary fallback={<Crashed />}>
        <App />
      </ErrorBoundary>
    </StrictMode>,
  );
}
