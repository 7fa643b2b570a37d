/** At the end of the calculator's address, asks for the inputs that this tab last had. */
export const RESUME = "#resume";
