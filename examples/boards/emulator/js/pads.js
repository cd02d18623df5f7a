// Tells the host what each GPIO does to its wire, and answers the firmware's reads from there.
import { GPIOPinState } from 'rp2040js';

import { Kind } from './host.js';

export const Drive = { Low: 0, High: 1, Released: 2, PulledUp: 3 };

const FUNCTION_SPI = 1;
const FUNCTION_I2C = 3;
const FUNCTION_SIO = 5;
const IO_BANK0 = 0x40014000;
const SIO_GPIO_IN = 4;

/** The peripheral's signal that a pin carries, by the function table of the RP2040's datasheet. */
function signalOf({ index, functionSelect }) {
  if (functionSelect === FUNCTION_SPI) {
    return `spi${(index >> 3) & 1}.${['rx', 'cs', 'sck', 'tx'][index & 3]}`;
  }
  return functionSelect === FUNCTION_I2C ? `i2c${(index >> 1) & 1}.${['sda', 'scl'][index & 1]}` : null;
}

function driveOf(pin) {
  if (pin.value === GPIOPinState.Low) return Drive.Low;
  if (pin.value === GPIOPinState.High) return Drive.High;
  return pin.value === GPIOPinState.InputPullUp ? Drive.PulledUp : Drive.Released;
}

/** Runs `action` after each write to a peripheral's registers. */
export function afterWrite(peripheral, action) {
  const write = peripheral.writeUint32.bind(peripheral);
  peripheral.writeUint32 = (offset, value) => {
    write(offset, value);
    action(offset, value);
  };
}

export class Pads {
  /** How often any pin has changed. */
  changes = 0;
  #drives = [];
  #signalDrives = new Map();
  #pinsOfSignal = new Map();

  /** `wired` has a bit for each GPIO that the host has a wire for. */
  constructor(mcu, host, wired) {
    Object.assign(this, { mcu, host, wired });
    for (const pin of mcu.gpio) pin.addListener(() => this.#update(pin, signalOf(pin)));
    afterWrite(mcu.findPeripheral(IO_BANK0), () => this.#route());

    const read = mcu.sio.readUint32.bind(mcu.sio);
    mcu.sio.readUint32 = (offset) => {
      if (offset === SIO_GPIO_IN) this.#sampleInputs();
      return read(offset);
    };
  }

  /** Sets a peripheral's output, such as `spi0.sck`, on whichever pins carry it. */
  setSignal(signal, drive) {
    this.#signalDrives.set(signal, drive);
    for (const pin of this.#pinsOfSignal.get(signal) ?? []) this.#update(pin, signal);
  }

  /** Reads a peripheral's input. Without a wire it is high. */
  isSignalHigh(signal) {
    const pin = this.#pinsOfSignal.get(signal)?.find(({ index }) => (this.wired >> index) & 1);
    return !pin || ((this.host.readLevels(0) >> pin.index) & 1) === 1;
  }

  #route() {
    this.#pinsOfSignal = new Map();
    for (const pin of this.mcu.gpio) {
      const signal = signalOf(pin);
      this.#pinsOfSignal.set(signal, [...(this.#pinsOfSignal.get(signal) ?? []), pin]);
      this.#update(pin, signal);
    }
  }

  #update(pin, signal) {
    const drive = this.#signalDrives.get(signal) ?? driveOf(pin);
    if (this.#drives[pin.index] !== drive) {
      this.#drives[pin.index] = drive;
      this.changes++;
      this.host.send(Kind.Pin, (drive << 8) | pin.index);
    }
  }

  #sampleInputs() {
    const inputs = this.mcu.gpio.filter((pin) => pin.functionSelect === FUNCTION_SIO && !pin.outputEnable);
    const levels = this.host.readLevels(inputs.reduce((mask, pin) => mask | (1 << pin.index), 0));
    for (const pin of this.mcu.gpio) {
      const isHighAlone = [Drive.High, Drive.PulledUp].includes(this.#drives[pin.index]);
      const isHigh = (this.wired >> pin.index) & 1 ? ((levels >> pin.index) & 1) === 1 : isHighAlone;
      if (pin.rawInputValue !== isHigh) pin.setInputValue(isHigh);
    }
  }
}
