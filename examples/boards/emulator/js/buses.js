// rp2040js hands over whole bytes in no time. This makes their edges, and finishes each byte only
// after its last edge, so that the FIFOs behave as they do on the chip.
import { I2CMode } from 'rp2040js';

import { Drive, afterWrite } from './pads.js';

const SPI_POLARITY = 1 << 6;
const SPI_PHASE = 1 << 7;
const I2C_INTERRUPT_MASK = 0x30;
const I2C_TX_EMPTY = 1 << 4;

/** Makes a player of generators that yield nanoseconds to wait. It hands their result to `done`. */
function player(clock) {
  let resume;
  const alarm = clock.createAlarm(() => resume());
  return (steps, done) => {
    resume = () => {
      const step = steps.next();
      if (step.done) done(step.value);
      else alarm.schedule(step.value);
    };
    resume();
  };
}

export function wireSpi(mcu, pads, number) {
  const spi = mcu.spi[number];
  const play = player(mcu.clock);
  const output = (signal) => (high) => pads.setSignal(signal, high ? Drive.High : Drive.Low);
  const [sck, tx] = [output(`spi${number}.sck`), output(`spi${number}.tx`)];
  // rp2040js's own `spiMode` swaps modes 2 and 3.
  const idlesHigh = () => (spi.control0 & SPI_POLARITY) !== 0;

  function* shift(word) {
    const halfPeriod = 0.5e9 / spi.clockFrequency;
    const firstHalf = idlesHigh() !== ((spi.control0 & SPI_PHASE) !== 0);
    for (let bit = spi.dataBits - 1; bit >= 0; bit--) {
      sck(firstHalf);
      tx((word >> bit) & 1);
      yield halfPeriod;
      sck(!firstHalf);
      yield halfPeriod;
    }
    sck(idlesHigh());
  }

  spi.onTransmit = (word) => play(shift(word), () => spi.completeTransmit(0));
  afterWrite(spi, () => spi.busy || sck(idlesHigh()));
}

export function wireI2c(mcu, pads, number) {
  const i2c = mcu.i2c[number];
  const play = player(mcu.clock);
  const output = (signal) => (high) => pads.setSignal(signal, high ? Drive.Released : Drive.Low);
  const [scl, sda] = [output(`i2c${number}.scl`), output(`i2c${number}.sda`)];
  const isSdaHigh = () => pads.isSignalHigh(`i2c${number}.sda`);
  const lowTime = () => (i2c.sclLowPeriod * 1e9) / mcu.clkSys;
  const highTime = () => (i2c.sclHighPeriod * 1e9) / mcu.clkSys;

  /** Sets SDA in the middle of the clock's low time, and goes on to the end of its high time. */
  function* raiseClock(level) {
    yield lowTime() / 2;
    sda(level);
    yield lowTime() / 2;
    scl(true);
    yield highTime();
  }

  function* writeBit(level) {
    yield* raiseClock(level);
    scl(false);
  }

  function* readBit() {
    yield* raiseClock(true);
    const level = isSdaHigh();
    scl(false);
    return level;
  }

  /** Returns whether the byte was acknowledged. */
  function* writeByte(byte) {
    for (let bit = 7; bit >= 0; bit--) yield* writeBit((byte >> bit) & 1);
    return !(yield* readBit());
  }

  function* readByte(acknowledges) {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) byte = (byte << 1) | (yield* readBit());
    yield* writeBit(!acknowledges);
    return byte;
  }

  let holdsBus = false;

  function* start() {
    if (holdsBus) yield* raiseClock(true);
    holdsBus = true;
    yield lowTime();
    sda(false);
    yield highTime();
    scl(false);
  }

  function* stop() {
    yield* raiseClock(false);
    sda(true);
    holdsBus = false;
  }

  /** A refused byte empties the FIFO. The chip then raises TX_EMPTY, and rp2040js does not. */
  const orAbort = (complete) => (isAcknowledged) => {
    complete.call(i2c, isAcknowledged);
    if (!isAcknowledged) i2c.setInterrupts(I2C_TX_EMPTY);
  };

  // rp2040js ignores this register, without which an async transfer is never woken.
  afterWrite(i2c, (offset, value) => {
    if (offset !== I2C_INTERRUPT_MASK) return;
    i2c.intEnable = value;
    i2c.checkInterrupts();
  });

  i2c.onStart = () => play(start(), () => i2c.completeStart());
  i2c.onConnect = (address, mode) =>
    play(writeByte((address << 1) | (mode === I2CMode.Read)), orAbort(i2c.completeConnect));
  i2c.onWriteByte = (byte) => play(writeByte(byte), orAbort(i2c.completeWrite));
  i2c.onReadByte = (acknowledges) => play(readByte(acknowledges), (byte) => i2c.completeRead(byte));
  i2c.onStop = () => play(stop(), () => i2c.completeStop());
}
