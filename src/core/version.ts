/** The same as the package's version; a test holds the two together. */
export const VERSION = "0.2.0";
