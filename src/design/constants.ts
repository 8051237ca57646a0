export const SPEED_OF_LIGHT = 299_792_458;
/** In ohms. The solver's matrices are in units of it. */
export const FREE_SPACE_IMPEDANCE = 376.730313412;
