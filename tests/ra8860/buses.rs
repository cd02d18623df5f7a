//! The demo program's picture on every bus, blocking and async, and what each can read back.

use embassy_futures::block_on;
use lcd_sim::Model;
use lcd_sim::ra8860::{Ra8860Model, Snapshot};
use ra8860::bus::{I2c, Serial, SerialPins, SpiFrames};
use ra8860::glass::{Dot, GlassTarget};
use ra8860::gpio::{Bidirectional, PinPair};
use ra8860::{Color16, Config, NoResetPin, Ra8860, asynch, checked, modules, timing};

use crate::demo_program::{BLINKING, MODULE, PICTURE, on_each_interface};
use crate::rig::{named, serial};

const STRAPS: u8 = 0b100;
const CONFIG: Config<Color16> =
    checked!(modules::DATASHEET_DEMO.to_builder().straps([STRAPS]).build());

/// `$wire` makes the model, the bus, the reset pin and the delay. `$demo` is what the demo program
/// leaves in a chip on that interface.
macro_rules! tell_story {
    ($demo:expr, $access:ident, $wire:expr) => {
        tell_story!(@ Ra8860<_, _>, std::convert::identity, $demo, $access, $wire);
        tell_story!(@ asynch::Ra8860<_, _>, block_on, $demo, $access, $wire);
    };
    (@ $driver:ty, $run:path, $demo:expr, $access:ident, $wire:expr) => {{
        let (chip, bus, mut reset, mut delay) = $wire;
        let mut lcd = <$driver>::new(bus, CONFIG);
        $run(lcd.init(&mut reset, &mut delay)).unwrap();
        assert_eq!(chip.noise_at_display_on(), Some(0));
        for (dot, color) in PICTURE {
            lcd.pen(named(color)).set_dot(dot, true);
        }
        lcd.blink_dot(BLINKING, true);
        $run(lcd.flush()).unwrap();
        assert_eq!(chip.snapshot(), $demo);

        $run(lcd.sleep(&mut delay)).unwrap();
        assert!(chip.settings().sleep && chip.dots().is_blank());
        $run(lcd.wake(&mut delay)).unwrap();
        assert_eq!(chip.snapshot(), $demo);

        $run(lcd.init(&mut reset, &mut delay)).unwrap();
        assert_eq!(chip.snapshot(), $demo);

        chip.scramble(7);
        $run(lcd.refresh(&mut delay)).unwrap();
        $access!(chip, lcd, $run);
        assert_eq!(chip.snapshot(), $demo);
        chip.assert_no_reports();
    }};
}

macro_rules! writes_only {
    ($($unused:tt)*) => {};
}

macro_rules! reads {
    ($chip:ident, $lcd:ident, $run:path) => {
        let mut bytes = [0xFF; 4];
        $run($lcd.read_ram(0, 1, 5, &mut bytes)).unwrap();
        assert_eq!(bytes, [0x20, 0x00, 0x02, 0x0E]);
        assert_eq!($run($lcd.read_dot(Dot::new(1, 0))), Ok(Color16::Aqua));

        $run($lcd.modify_ram(0, 1, 7, 2, |byte| !byte)).unwrap();
        assert_eq!($chip.snapshot().ram[1][6..10], [0x00, 0xFD, 0xF1, 0x00]);
        $run($lcd.flush()).unwrap();

        $lcd.set_all(true);
        $run($lcd.read_frame()).unwrap();
        $run($lcd.flush()).unwrap();
    };
}

/// On 3-wire, type A, type B and I2C.
fn demos() -> [Snapshot; 4] {
    on_each_interface().map(|chip| chip.snapshot())
}

#[test]
fn three_wire() {
    let [demo, ..] = demos();
    tell_story!(demo, reads, {
        let (chip, pins) = Ra8860Model::three_wire(MODULE);
        (chip, serial([pins.cs], pins.sck, pins.sda, &pins.delay), pins.rst, pins.delay)
    });
    tell_story!(demo, reads, {
        let (chip, pins) = Ra8860Model::three_wire(MODULE.without_reset_pin());
        let sda = Bidirectional::open_drain(pins.sda.into_open_drain());
        (chip, serial([pins.cs], pins.sck, sda, &pins.delay), NoResetPin, pins.delay)
    });
    tell_story!(demo, writes_only, {
        let (chip, pins) = Ra8860Model::three_wire(MODULE);
        let spi = pins.spi(10).with_frequency(timing::SPI_MAX_HZ);
        let spi = spi.refusing_empty_slices().refusing_read_only_memory();
        (chip, SpiFrames::three_wire([spi]), pins.rst, pins.delay)
    });
}

#[test]
fn four_wire_a() {
    let [_, demo, ..] = demos();
    tell_story!(demo, reads, {
        let (chip, pins) = Ra8860Model::four_wire_a(MODULE);
        let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
        let bus = Serial::four_wire_a(lines, pins.a0, pins.delay.clone(), timing::SERIAL);
        (chip, bus, pins.rst, pins.delay)
    });
    tell_story!(demo, writes_only, {
        let (chip, pins) = Ra8860Model::four_wire_a(MODULE);
        let spi = pins.spi(9).with_frequency(timing::SPI_MAX_HZ);
        (chip, SpiFrames::four_wire_a([spi], pins.a0), pins.rst, pins.delay)
    });
}

#[test]
fn four_wire_b() {
    let [.., demo, _] = demos();
    tell_story!(demo, reads, {
        let (chip, pins) = Ra8860Model::four_wire_b(MODULE);
        let lines =
            SerialPins { cs: [pins.cs], sck: pins.sck, sda: PinPair::new(pins.sdi, pins.sdo) };
        (chip, Serial::four_wire_b(lines, pins.delay.clone(), timing::SERIAL), pins.rst, pins.delay)
    });
    tell_story!(demo, reads, {
        let (chip, pins) = Ra8860Model::four_wire_b(MODULE);
        let spi = pins.spi(10).with_frequency(timing::SPI_MAX_HZ);
        (chip, SpiFrames::four_wire_b([spi]), pins.rst, pins.delay)
    });
}

#[test]
fn i2c() {
    let [.., demo] = demos();
    tell_story!(demo, reads, {
        let (chip, pins) = Ra8860Model::i2c(MODULE, STRAPS);
        (chip, I2c::new(pins.i2c.with_frequency(timing::I2C_MAX_HZ)), pins.rst, pins.delay)
    });
    tell_story!(demo, writes_only, {
        let (chip, pins) = Ra8860Model::i2c(MODULE, STRAPS);
        let limited = pins.i2c.with_limit(31).restarting_between_operations().refusing_reads();
        (chip, I2c::new(limited.with_frequency(timing::I2C_MIN_HZ)), pins.rst, pins.delay)
    });
}
