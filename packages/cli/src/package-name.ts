/** The name of the Vitest adapter beside this command, from which those of the others follow. */
export const VITEST_PACKAGE = '@stilltime/vitest'
