/** Plotly with the traces of the polar and Smith charts, which the first screen does not need. */
import scatterpolar from 'plotly.js/lib/scatterpolar';
import scattersmith from 'plotly.js/lib/scattersmith';
import Plotly from './plotly.ts';

Plotly.register([scatterpolar, scattersmith]);

export default Plotly;
