// The `Mode` bits of the current run.

let mode: i32 = 0;

export function setMode(runMode: i32): void {
  mode = runMode;
}

/** Whether any of these bits is set. */
export function inMode(bits: i32): bool {
  return (mode & bits) !== 0;
}
