/** A fault in how the command was used, told to the user in one line. */
export class Failure extends Error {}
