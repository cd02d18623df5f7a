// The pipes to the Rust program that holds the models. src/link.rs is the other end.
import { readSync, writeSync } from 'node:fs';

/** What a record says. */
export const Kind = { Time: 0, Pin: 1, Read: 2, Log: 3, Halt: 4 };

const RECORD_BYTES = 13;

export class Host {
  #records = Buffer.alloc(RECORD_BYTES * 4096);
  #length = 0;

  constructor(clock) {
    this.clock = clock;
  }

  /** Queues a record: the time in nanoseconds, its kind and one value. */
  send(kind, value) {
    this.#records.writeDoubleLE(this.clock.nanos, this.#length);
    this.#records.writeUInt8(kind, this.#length + 8);
    this.#records.writeUInt32LE(value >>> 0, this.#length + 9);
    this.#length += RECORD_BYTES;
    if (this.#length === this.#records.length) this.flush();
  }

  flush() {
    for (let sent = 0; sent < this.#length; ) {
      sent += writeSync(1, this.#records, sent, this.#length - sent);
    }
    this.#length = 0;
  }

  receiveBytes(count) {
    const bytes = Buffer.alloc(count);
    for (let received = 0; received < count; ) {
      const more = readSync(0, bytes, received, count - received);
      if (more === 0) process.exit(0);
      received += more;
    }
    return bytes;
  }

  receiveWord() {
    return this.receiveBytes(4).readUInt32LE();
  }

  /** The levels of all wires, a bit for each GPIO. The models check the timing of those `sampled`. */
  readLevels(sampled) {
    this.send(Kind.Read, sampled);
    this.flush();
    return this.receiveWord();
  }
}
