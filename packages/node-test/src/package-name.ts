/** The name under which users import this package, as messages show it. */
export const PACKAGE_NAME = '@stilltime/node-test'
