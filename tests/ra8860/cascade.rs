//! Eight chips as one display, on I2C and with a chip select each.

use embassy_futures::block_on;
use lcd_sim::ra8860::{CascadeModel, Color, Module};
use lcd_sim::{Delay, Model, Pin, poll_then_drop};
use ra8860::bus::{I2c, Interface, ReadInterface, Serial, SerialPins, SpiFrames};
use ra8860::glass::{Dot, GlassTarget, glass};
use ra8860::{Color16, Config, Duty, Error, NoResetPin, Ra8860, asynch, checked, timing};

use crate::rig::{assert_shows, scribble, serial, start_cascade};

const SEGMENTS: [u8; 8] = [80, 80, 23, 80, 1, 40, 80, 64];
const STRAPS: [u8; 8] = [4, 6, 0, 7, 1, 3, 2, 5];
const SIGN: Config<Color16, 8> =
    checked!(Config::builder().segments(SEGMENTS).straps(STRAPS).build());

// The digits lie across chips 0 and 1, and across chips 3, 4 and 5.
glass! {
    const GLASS on SIGN.outputs();
    field DIGITS = [cell[78: A B, 79: F G, 80: E C, 81: D], cell[262: A B, 263: F G, 264: E C, 265: D]];
    icon LAST = (447, 1);
}

type Sign<B> = Ra8860<B, Color16, 8>;

fn tell_story<B: Interface>(
    chips: &CascadeModel,
    bus: B,
    mut reset: Pin,
    mut delay: Delay,
) -> Sign<B> {
    let mut lcd = Ra8860::new(bus, SIGN);
    lcd.init(&mut reset, &mut delay).unwrap();
    assert!(chips.chips().iter().all(|chip| chip.noise_at_display_on() == Some(0)));

    lcd.pen(Color16::Teal).number(DIGITS, 42, 0).unwrap();
    lcd.flush().unwrap();
    assert_eq!(chips.text(DIGITS), "42");

    chips.board().take_traffic();
    lcd.pen(Color16::Maroon).icon(LAST, true);
    lcd.flush().unwrap();
    // Four frames, which on I2C each bring an address.
    assert!(matches!(chips.board().take_traffic().bytes(), 4 | 8));
    assert_eq!(chips.chips()[7].color(Dot::new(63, 1)), Some(Color::Maroon));

    lcd.sleep(&mut delay).unwrap();
    assert!(chips.chips().iter().all(|chip| chip.settings().sleep));
    scribble(&mut lcd, 1);
    lcd.wake(&mut delay).unwrap();
    assert_shows(chips, &lcd);

    lcd.blink(LAST, true);
    lcd.flush().unwrap();
    assert_eq!(chips.chips()[7].snapshot().blinking, [Dot::new(63, 1)]);
    let before = chips.snapshot();
    lcd.init(&mut NoResetPin, &mut delay).unwrap();
    assert_eq!(chips.snapshot(), before);
    chips.scramble(3);
    lcd.refresh(&mut delay).unwrap();
    assert_eq!(chips.snapshot(), before);
    chips.assert_no_reports();
    lcd
}

fn read_back(chips: &CascadeModel, mut lcd: Sign<impl ReadInterface>) {
    lcd.stop_blinking();
    lcd.flush().unwrap();
    lcd.set_all(false);
    lcd.read_frame().unwrap();
    assert_shows(chips, &lcd);
}

#[test]
fn on_i2c() {
    let wiring = std::array::from_fn(|chip| (Module::new(SEGMENTS[chip]), STRAPS[chip]));
    let (chips, pins) = CascadeModel::i2c::<8>(wiring);
    read_back(&chips, tell_story(&chips, I2c::new(pins.i2c), pins.rst, pins.delay));
}

#[test]
fn on_three_wire() {
    let (chips, wirings) = CascadeModel::three_wire(SEGMENTS.map(Module::new));
    let pins = wirings[0].clone();
    let bus = serial(wirings.map(|wiring| wiring.cs), pins.sck, pins.sda, &pins.delay);
    read_back(&chips, tell_story(&chips, bus, pins.rst, pins.delay));
}

#[test]
fn on_four_wire_a() {
    let (chips, wirings) = CascadeModel::four_wire_a(SEGMENTS.map(Module::new));
    let pins = wirings[0].clone();
    let lines = SerialPins { cs: wirings.map(|wiring| wiring.cs), sck: pins.sck, sda: pins.sda };
    let bus = Serial::four_wire_a(lines, pins.a0, pins.delay.clone(), timing::SERIAL);
    read_back(&chips, tell_story(&chips, bus, pins.rst, pins.delay));
}

#[test]
fn on_four_wire_b_with_spi_hardware() {
    let (chips, wirings) = CascadeModel::four_wire_b(SEGMENTS.map(Module::new));
    let pins = wirings[0].clone();
    let bus = SpiFrames::four_wire_b(wirings.map(|wiring| wiring.spi(10)));
    read_back(&chips, tell_story(&chips, bus, pins.rst, pins.delay));
}

#[test]
fn all_640_columns_at_either_duty() {
    let config = Config::<Color16, 8>::builder().build().unwrap();
    let (chips, mut lcd, _) = start_cascade([Module::new(80); 8], config);
    scribble(&mut lcd, 2);
    lcd.flush().unwrap();
    assert!(chips.color(Dot::new(639, 1)).is_some());
    assert_shows(&chips, &lcd);

    lcd.set_duty(Duty::Static).unwrap();
    lcd.flush().unwrap();
    assert_shows(&chips, &lcd);
}

#[test]
fn a_sleeping_cascade_can_sleep_again_and_be_refreshed() {
    let config = Config::<Color16, 3>::builder().build().unwrap();
    let (chips, mut lcd, mut delay) = start_cascade([Module::new(80); 3], config);
    lcd.sleep(&mut delay).unwrap();
    let asleep = chips.snapshot();
    lcd.sleep(&mut delay).unwrap();
    lcd.refresh(&mut delay).unwrap();
    assert_eq!(chips.snapshot(), asleep);
    chips.scramble(5);
    lcd.refresh(&mut delay).unwrap();
    assert_eq!(chips.snapshot(), asleep);
    lcd.wake(&mut delay).unwrap();
    assert_shows(&chips, &lcd);
}

#[test]
fn the_error_names_a_slave_with_the_wrong_straps() {
    let module = Module::new(80);
    let (_chips, mut pins) = CascadeModel::i2c([(module, 0), (module, 1), (module, 6)]);
    let mut lcd = Ra8860::new(I2c::new(pins.i2c), Config::<Color16, 3>::builder().build().unwrap());
    let result = lcd.init(&mut pins.rst, &mut pins.delay);
    assert!(matches!(result, Err(Error::Bus(failure)) if failure.chip() == 2), "{result:?}");
}

#[test]
fn a_dropped_spi_frame_does_not_leave_its_chip_listening() {
    for polls in 0.. {
        let (chips, mut wirings) = CascadeModel::three_wire([Module::new(8); 2]);
        let bus = SpiFrames::three_wire(wirings.each_ref().map(|wiring| wiring.spi(10)));
        let config = Config::<Color16, 2>::builder().segments([8; 2]).build().unwrap();
        let (mut lcd, pins) = (asynch::Ra8860::new(bus, config), &mut wirings[0]);
        block_on(lcd.init(&mut pins.rst, &mut pins.delay)).unwrap();

        lcd.pen(Color16::Red).set_dot(Dot::new(8, 0), true);
        let finished = poll_then_drop(lcd.flush(), polls).is_some();
        block_on(lcd.flush()).unwrap();
        assert_eq!(chips.dots().lit(), [Dot::new(8, 0)]);
        if finished {
            break;
        }
    }
}
