//! The eight buses, toggled by hand at the limits of the timing tables.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use lcd_common::gpio::{Direction, IoPin, IoPort, OutputPort};
use lcd_sim::ra8816::{Module, Ra8816Model};
use lcd_sim::{Delay, Pin, Port, Wiring6800, Wiring8080, WiringI2c};

pub const ADDRESS: u8 = 0x2A;

/// Accesses to a register, or with `None` to memory.
pub trait Bus {
    fn write(&mut self, register: Option<u8>, byte: u8);
    fn read(&mut self, register: Option<u8>) -> u8;
    fn rst(&mut self) -> &mut Pin;
}

pub fn set(pin: &mut Pin, high: bool) {
    pin.set_state(high.into()).unwrap();
}

/// Times are in nanoseconds.
pub struct Parallel<const N: usize> {
    pub cs: Pin,
    a0: Pin,
    /// /WR and /RD, or R/W and EN.
    pub control: [Pin; 2],
    m6800: bool,
    data: Port<N>,
    rst: Pin,
    delay: Delay,
    pub setup: u32,
    pub strobe: u32,
    pub hold: u32,
    pub access: u32,
    /// Of a command cycle and a data cycle.
    pub cycle: [u32; 2],
}

impl<const N: usize> Parallel<N> {
    pub fn i8080((chip, pins): (Ra8816Model, Wiring8080<N>)) -> (Ra8816Model, Self) {
        let Wiring8080 { cs, a0, wr, rd, data, rst, delay, .. } = pins;
        (chip, Self::new([cs, a0, wr, rd, rst], false, data, delay))
    }

    pub fn m6800((chip, pins): (Ra8816Model, Wiring6800<N>)) -> (Ra8816Model, Self) {
        let Wiring6800 { cs, a0, rw, e, data, rst, delay, .. } = pins;
        (chip, Self::new([cs, a0, rw, e, rst], true, data, delay))
    }

    fn new([cs, a0, a, b, rst]: [Pin; 5], m6800: bool, data: Port<N>, delay: Delay) -> Self {
        let (setup, strobe, hold, access, cycle) = (10, 90, 10, 50, [200, 400]);
        Self {
            cs,
            a0,
            control: [a, b],
            m6800,
            data,
            rst,
            delay,
            setup,
            strobe,
            hold,
            access,
            cycle,
        }
    }

    /// One strobe, which writes `value` or reads.
    pub fn strobe(&mut self, a0: bool, value: Option<u8>) -> u8 {
        let reads = value.is_none();
        let strobe = usize::from(self.m6800 || reads);
        set(&mut self.a0, a0);
        set(&mut self.cs, false);
        if self.m6800 {
            set(&mut self.control[0], reads);
        }
        self.data.set_direction(if reads { Direction::Input } else { Direction::Output }).unwrap();
        self.data.write(value.unwrap_or(0)).unwrap();
        self.delay.delay_ns(self.setup);
        set(&mut self.control[strobe], self.m6800);
        self.delay.delay_ns(self.access);
        let answer = if reads { self.data.read().unwrap() } else { 0 };
        self.delay.delay_ns(self.strobe - self.access);
        set(&mut self.control[strobe], !self.m6800);
        self.delay.delay_ns(self.hold);
        set(&mut self.cs, true);
        if self.m6800 {
            set(&mut self.control[0], !reads);
        }
        self.delay.delay_ns(self.cycle[usize::from(a0)] - self.setup - self.strobe - self.hold);
        answer
    }

    /// One byte, which is two strobes on four lines.
    pub fn byte(&mut self, a0: bool, byte: Option<u8>) -> u8 {
        if N == 8 {
            return self.strobe(a0, byte);
        }
        self.strobe(a0, byte.map(|b| b >> 4)) << 4 | self.strobe(a0, byte.map(|b| b & 0x0F))
    }

    fn access(&mut self, register: Option<u8>, byte: Option<u8>) -> u8 {
        if register.is_some() {
            self.byte(false, register);
        }
        self.byte(register.is_none(), byte)
    }
}

impl<const N: usize> Bus for Parallel<N> {
    fn write(&mut self, register: Option<u8>, byte: u8) {
        self.access(register, Some(byte));
    }

    fn read(&mut self, register: Option<u8>) -> u8 {
        self.access(register, None)
    }

    fn rst(&mut self) -> &mut Pin {
        &mut self.rst
    }
}

/// Times are in nanoseconds.
pub struct Serial {
    cs: Pin,
    pub sck: Pin,
    sda: Pin,
    a0: Option<Pin>,
    sdo: Option<Pin>,
    rst: Pin,
    delay: Delay,
    pub cs_setup: u32,
    pub low: u32,
    pub high: u32,
    pub data_setup: u32,
    pub cycle: u32,
}

impl Serial {
    pub fn three_wire(module: Module) -> (Ra8816Model, Self) {
        let (chip, p) = Ra8816Model::three_wire(module);
        (chip, Self::new([p.cs, p.sck, p.sda, p.rst], p.delay))
    }

    pub fn type_a(module: Module) -> (Ra8816Model, Self) {
        let (chip, p) = Ra8816Model::four_wire_a(module);
        (
            chip,
            Self { a0: Some(p.a0), cycle: 3400, ..Self::new([p.cs, p.sck, p.sda, p.rst], p.delay) },
        )
    }

    pub fn type_b(module: Module) -> (Ra8816Model, Self) {
        let (chip, p) = Ra8816Model::four_wire_b(module);
        (chip, Self { sdo: Some(p.sdo), ..Self::new([p.cs, p.sck, p.sdi, p.rst], p.delay) })
    }

    fn new([cs, sck, sda, rst]: [Pin; 4], delay: Delay) -> Self {
        let (cs_setup, low, high, data_setup, cycle) = (20, 100, 100, 20, 3600);
        Self {
            cs,
            sck,
            sda,
            a0: None,
            sdo: None,
            rst,
            delay,
            cs_setup,
            low,
            high,
            data_setup,
            cycle,
        }
    }

    /// One chip select with a clock for each `0`, `1` and `?`. Returns what came in at the `?`s.
    pub fn frame(&mut self, bits: &str) -> u8 {
        let (mut answer, mut spent) = (0, self.cs_setup);
        set(&mut self.cs, false);
        self.delay.delay_ns(self.cs_setup);
        for bit in bits.chars().filter(|&bit| bit != ' ') {
            let direction = if bit == '?' { Direction::Input } else { Direction::Output };
            self.sda.set_direction(direction).unwrap();
            set(&mut self.sck, false);
            self.delay.delay_ns(self.low - self.data_setup);
            set(&mut self.sda, bit == '1');
            self.delay.delay_ns(self.data_setup);
            if bit == '?' {
                let input = self.sdo.as_mut().unwrap_or(&mut self.sda);
                answer = answer << 1 | u8::from(input.is_high().unwrap());
            }
            set(&mut self.sck, true);
            self.delay.delay_ns(self.high);
            spent += self.low + self.high;
        }
        set(&mut self.cs, true);
        self.delay.delay_ns(self.cycle.saturating_sub(spent));
        answer
    }

    fn access(&mut self, rw: char, register: Option<u8>, byte: &str) -> u8 {
        let rs = match (&mut self.a0, register) {
            (Some(a0), _) => {
                set(a0, register.is_none());
                ""
            }
            (None, Some(_)) => "0",
            (None, None) => "1",
        };
        let index = register.map(|index| format!("{index:08b}")).unwrap_or_default();
        self.frame(&format!("{rw}{rs}{index}{byte}"))
    }
}

impl Bus for Serial {
    fn write(&mut self, register: Option<u8>, byte: u8) {
        self.access('0', register, &format!("{byte:08b}"));
    }

    fn read(&mut self, register: Option<u8>) -> u8 {
        self.access('1', register, "????????")
    }

    fn rst(&mut self) -> &mut Pin {
        &mut self.rst
    }
}

impl Bus for WiringI2c {
    fn write(&mut self, register: Option<u8>, byte: u8) {
        self.i2c.write(ADDRESS, &[register.unwrap_or(0x80), byte]).unwrap();
    }

    fn read(&mut self, register: Option<u8>) -> u8 {
        let mut byte = [0];
        self.i2c.write_read(ADDRESS, &[register.unwrap_or(0x80)], &mut byte).unwrap();
        byte[0]
    }

    fn rst(&mut self) -> &mut Pin {
        &mut self.rst
    }
}
