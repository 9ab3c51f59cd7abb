import { bufferMethods } from '../sources/host.js';

export function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  if (bufferMethods) {
    const room = new Uint8Array(base64.length);
    return room.subarray(0, bufferMethods.base64Write.call(room, base64, 0, room.length));
  }
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
