/** The side of a ground sheet that covers four nodes. */
export const HALF_SHEET = 128;
