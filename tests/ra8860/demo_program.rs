//! The demo program of the datasheet's section 10, played to the model without our driver.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use lcd_common::glass::Dot;
use lcd_sim::ra8860::{Color, Leds, Module, Ra8860Model};
use lcd_sim::{Delay, Model, Pin};

/// The board of figure 10-1.
pub const MODULE: Module = Module::new(80).with_leds(Leds::ActiveHigh);

/// What the demo's comments call other than white, as (SEG, COM).
pub const PICTURE: [(Dot, Color); 8] = [
    (Dot::new(1, 0), Color::Aqua),
    (Dot::new(8, 0), Color::Yellow),
    (Dot::new(0, 1), Color::Red),
    (Dot::new(11, 1), Color::Pink),
    (Dot::new(14, 1), Color::Pink),
    (Dot::new(16, 1), Color::NavyBlue),
    (Dot::new(26, 1), Color::Pink),
    (Dot::new(29, 1), Color::Pink),
];

/// The dot that the demo blinks.
pub const BLINKING: Dot = Dot::new(16, 1);

/// A chip that has just run the demo on 3-wire, type A, type B and I2C, in that order.
///
/// The demo is written for 3-wire. The others carry the same bytes as figures 7-5, 7-7 and 7-1 show.
pub fn on_each_interface() -> [Ra8860Model; 4] {
    let (three_wire, p) = Ra8860Model::three_wire(MODULE);
    let mut port = Port { cs: p.cs, sck: p.sck, sda: p.sda, rs: None, delay: p.delay.clone() };
    play(p.rst, p.delay, |a0, byte| port.write(a0, byte));

    let (type_a, p) = Ra8860Model::four_wire_a(MODULE);
    let mut port =
        Port { cs: p.cs, sck: p.sck, sda: p.sda, rs: Some(p.a0), delay: p.delay.clone() };
    play(p.rst, p.delay, |a0, byte| port.write(a0, byte));

    let (type_b, p) = Ra8860Model::four_wire_b(MODULE);
    let mut port = Port { cs: p.cs, sck: p.sck, sda: p.sdi, rs: None, delay: p.delay.clone() };
    play(p.rst, p.delay, |a0, byte| port.write(a0, byte));

    let (i2c, mut p) = Ra8860Model::i2c(MODULE, 0b100);
    play(p.rst, p.delay, |a0, byte| p.i2c.write(if a0 { 0x51 } else { 0x50 }, &[byte]).unwrap());

    [three_wire, type_a, type_b, i2c]
}

/// The demo's `main`. `write` takes A0 and a byte.
fn play(mut rst: Pin, mut delay: Delay, mut write: impl FnMut(bool, u8)) {
    for level in [false, true] {
        rst.set_state(level.into()).unwrap();
        delay.delay_ms(100);
    }
    // Each command with its data and the milliseconds that follow.
    let mut send = |command: u8, data: &[u8], wait: u32| {
        write(false, command);
        data.iter().for_each(|&byte| write(true, byte));
        delay.delay_ms(wait);
    };

    // LCD_Initial and LCD_On
    send(0x2B, &[0x01], 0);
    send(0xB2, &[0x01], 10);
    send(0xC0, &[0x08], 10);
    send(0xD2, &[0x18], 50);
    send(0xD2, &[0x1B], 10);
    send(0xD2, &[0x1F], 100);
    send(0x2A, &[0x27], 0);
    send(0xBA, &[], 0);
    send(0xB1, &[0x01], 0);
    for (command, value) in [(0xA1, 6), (0xA2, 6), (0xA3, 6), (0xA4, 250), (0xA5, 250), (0xA6, 250)]
    {
        send(command, &[value], 0);
    }
    send(0x28, &[], 0);

    for (address, data) in [
        (0x00, &[0x00; 80][..]),
        (0x00, &[0x90]),
        (0x04, &[0x01]),
        (0x40, &[0x03]),
        (0x45, &[0x20]),
        (0x47, &[0x02]),
        (0x48, &[0x0E]),
        (0x4D, &[0x02]),
        (0x4E, &[0x20]),
    ] {
        send(0x2F, &[address], 0);
        send(0x2C, data, 0);
    }

    send(0x26, &[0x04], 0);
    send(0x25, &[0x90], 0);
    send(0x24, &[0x01], 0);
}

/// The port pins of the demo's 8051.
struct Port {
    cs: Pin,
    sck: Pin,
    sda: Pin,
    /// Carries A0 on type A.
    rs: Option<Pin>,
    delay: Delay,
}

impl Port {
    /// `LCD_CmdWrite` and `LCD_DataWrite`, with a machine cycle of 1 us for each assignment to a pin.
    fn write(&mut self, a0: bool, byte: u8) {
        let Self { cs, sck, sda, rs, delay } = self;
        let mut set = |pin: &mut Pin, high: bool, further_us: u32| {
            pin.set_state(high.into()).unwrap();
            delay.delay_us(1 + further_us);
        };
        // Only the data routine waits before the clocks of its header.
        let setup = if a0 { 4 } else { 0 };
        set(cs, true, 0);
        set(sck, true, 0);
        set(sda, true, 0);
        set(cs, false, 0);
        if let Some(rs) = rs {
            set(rs, a0, 0);
        } else {
            set(sck, false, 0);
            set(sda, a0, setup);
            set(sck, true, 2);
        }
        set(sck, false, 0);
        set(sda, false, setup);
        set(sck, true, 0);
        for bit in (0..8).rev() {
            set(sck, false, 0);
            set(sda, byte >> bit & 1 != 0, 0);
            set(sck, true, 0);
        }
        set(sck, true, 0);
        set(sda, true, 0);
        set(cs, true, 0);
    }
}

/// Checks all 160 dots: white, but for `picture`.
#[track_caller]
fn assert_shows(chip: &Ra8860Model, picture: &[(Dot, Color)]) {
    for dot in (0..80).flat_map(|seg| [Dot::new(seg, 0), Dot::new(seg, 1)]) {
        let listed = picture.iter().find(|(other, _)| *other == dot);
        assert_eq!(
            chip.color(dot),
            Some(listed.map_or(Color::White, |&(_, color)| color)),
            "{dot}"
        );
    }
}

#[test]
fn the_demo_shows_the_colours_of_its_comments() {
    for chip in on_each_interface() {
        assert_shows(&chip, &PICTURE);
        assert_eq!(chip.v0_millivolts(), Some(5000));
        chip.assert_no_reports();
    }
}

#[test]
fn the_demo_blinks_one_dot_every_850_ms() {
    let steady: Vec<_> = PICTURE.into_iter().filter(|&(dot, _)| dot != BLINKING).collect();
    for chip in on_each_interface() {
        for (wait, picture) in [(845, &PICTURE[..]), (10, &steady), (845, &steady), (10, &PICTURE)]
        {
            chip.board().advance(Duration::from_millis(wait));
            assert_shows(&chip, picture);
        }
    }
}

#[test]
fn every_interface_leaves_the_same_state() {
    let [three_wire, others @ ..] = on_each_interface().map(|chip| chip.snapshot());
    assert_eq!(others, [(); 3].map(|()| three_wire.clone()));
}
