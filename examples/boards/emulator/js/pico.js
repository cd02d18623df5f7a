// Runs a flash image from standard input on rp2040js, and reports its pins on standard output.
import { Simulator } from 'rp2040js';

import { wireI2c, wireSpi } from './buses.js';
import { Host, Kind } from './host.js';
import { Pads } from './pads.js';

// The vector table follows the second-stage boot loader, which only sets up the flash.
const VECTOR_TABLE = 0x10000100;
const BOOT_ROM_END = 0x4000;
const TIMER = 0x40054000;
const MILLISECOND = 1e6;

/** Why the program stopped. src/link.rs has the same numbers. */
const Halt = { Breakpoint: 0, BootRom: 1 };

const { rp2040: mcu, clock } = new Simulator();
const { core } = mcu;
const host = new Host(clock);
const [wired, rttBlock, flashLength] = [host.receiveWord(), host.receiveWord(), host.receiveWord()];
mcu.flash.set(host.receiveBytes(flashLength));

const pads = new Pads(mcu, host, wired);
for (const number of [0, 1]) {
  wireSpi(mcu, pads, number);
  wireI2c(mcu, pads, number);
}

const ignore = () => {};
mcu.logger = {
  debug: ignore,
  warn: ignore,
  error: (component, message) => console.error(`${component}: ${message}`),
  // rp2040js only logs this instruction, which wakes embassy's executor.
  info: (_, message) => (core.eventRegistered ||= message === 'SEV'),
};

/** Passes on what the firmware has put into its first RTT channel, as a debug probe would. */
function drainLog() {
  const [buffer, size, written, read] = [28, 32, 36, 40].map((field) => rttBlock + field);
  const isSetUp = rttBlock !== 0 && mcu.readUint32(rttBlock) === Buffer.from('SEGG').readUInt32LE();
  if (!isSetUp) return;
  const [start, length, end] = [buffer, size, written].map((field) => mcu.readUint32(field));
  if (end >= length) return;
  for (let index = mcu.readUint32(read); index !== end; index = (index + 1) % length) {
    host.send(Kind.Log, mcu.readUint8(start + index));
  }
  mcu.writeUint32(read, end);
}

function halt(reason) {
  drainLog();
  host.send(Kind.Halt, reason);
  host.flush();
  process.exit(0);
}

/**
 * A blocking delay reads the timer over and over. Emulating each read would take most of the run,
 * so the clock skips ahead, by so little that a wait grows by at most a thousandth.
 */
function hurryThroughDelays() {
  const timer = mcu.findPeripheral(TIMER);
  const read = timer.readUint32.bind(timer);
  let [spinStart, lastRead, lastChanges] = [0, 0, 0];
  timer.readUint32 = (offset) => {
    const isSpinning = clock.nanos - lastRead < 1000 && pads.changes === lastChanges;
    if (isSpinning) clock.tick(Math.floor(Math.min((clock.nanos - spinStart) / 1000, 20_000)));
    else spinStart = clock.nanos;
    [lastRead, lastChanges] = [clock.nanos, pads.changes];
    return read(offset);
  };
}

const heartbeat = clock.createAlarm(() => {
  drainLog();
  host.send(Kind.Time, 0);
  host.flush();
  heartbeat.schedule(MILLISECOND);
});
heartbeat.schedule(MILLISECOND);
hurryThroughDelays();
mcu.onBreak = () => halt(Halt.Breakpoint);

core.VTOR = VECTOR_TABLE;
core.SP = mcu.readUint32(VECTOR_TABLE);
core.PC = mcu.readUint32(VECTOR_TABLE + 4) & ~1;
for (;;) {
  if (core.waiting) clock.tick(clock.nanosToNextAlarm);
  else if (core.PC < BOOT_ROM_END) halt(Halt.BootRom);
  else clock.tick((core.executeInstruction() * 1e9) / mcu.clkSys);
}
