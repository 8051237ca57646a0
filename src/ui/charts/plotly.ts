/** Plotly's core, which holds the scatter trace. It is a chunk of its own, and `drawing.ts` loads it. */
import Plotly from 'plotly.js/lib/core';

export default Plotly;
