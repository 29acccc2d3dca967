/** A wrong call, or a command that cannot be run or judged. Printed without a stack; the exit code is 2. */
export class Refusal extends Error {}
