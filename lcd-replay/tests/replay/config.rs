//! The printed `Config` compiles, and brings our driver's chip to the firmware's state.
//!
//! Each file in `printed/` is compiled here, and must be what the program prints.

use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
use lcd_common::power::NoResetPin;
use lcd_sim::aip16c23::{Aip16c23Model, Package};
use lcd_sim::ra8816::{Ra8816Model, Rom};
use lcd_sim::ra8860::Ra8860Model;
use lcd_sim::st7565r::{Module, Silicon, St7565rModel, Supply};
use lcd_sim::{Board, Model};

use crate::firmware::Spi;
use crate::run::{replay, vcd_of};

/// The compiled constant and its source.
macro_rules! printed {
    ($name:literal) => {{
        mod printed {
            include!(concat!("printed/", $name, ".rs"));
            pub const COMPILED: &dyn std::any::Any = &CONFIG;
        }
        (
            *printed::COMPILED.downcast_ref().unwrap(),
            include_str!(concat!("printed/", $name, ".rs")),
        )
    }};
}

#[track_caller]
fn assert_prints(board: &Board, chip: &str, source: &str) {
    let run = replay(vcd_of(board), &format!("--chip {chip}"));
    assert!(run.text.ends_with(source), "{}", run.text);
}

fn st7565(name: &str, module: Module, firmware: &[u8], (config, source): (st7565r::Config, &str)) {
    let (original, mut pins) = St7565rModel::spi(module.without_reset_pin());
    original.board().start_trace();
    pins.delay.delay_ms(10);
    pins.spi.write(firmware).unwrap();
    assert_prints(original.board(), name, source);

    let (chip, mut pins) = St7565rModel::spi(module.without_reset_pin());
    let mut memory: st7565r::Exact = st7565r::Exact::new();
    let mut lcd =
        st7565r::St7565r::new(st7565r::bus::Spi4Wire::new(pins.spi, pins.a0), config, &mut memory);
    lcd.init(&mut NoResetPin, &mut pins.delay).unwrap();
    assert_eq!(chip.settings(), original.settings());
}

#[test]
fn st7565r() {
    let module = Module::new(128, 64);
    let topway = [0x60, 0xA1, 0xC8, 0xA3, 0xF8, 0x01, 0x27, 0x81, 24, 0x2C, 0x2E, 0x2F, 0xAF];
    st7565("st7565r", module, &topway, printed!("st7565r"));
    let external = [0xA2, 0x23, 0x81, 63, 0x2B, 0xAF];
    st7565(
        "st7565r",
        module.with_supply(Supply::ExternalVout),
        &external,
        printed!("external_vout"),
    );
}

#[test]
fn the_look_alikes() {
    let chip = |silicon| Module::new(128, 64).with_silicon(silicon);
    let common = [0xE2, 0xA0, 0xC8, 0xA2, 0x23, 0x81, 39, 0x2F, 0xAF];
    let with = |more: &[u8]| [&common, more].concat();
    st7565("uc1701", chip(Silicon::Uc1701), &with(&[0xF8, 0x00, 0xFA, 0x90]), printed!("uc1701"));
    st7565("st7567", chip(Silicon::St7567), &with(&[0xF8, 0x02]), printed!("st7567"));
    st7565("st7567s", chip(Silicon::St7567s), &with(&[0xF8, 0x01]), printed!("st7567s"));
    st7565("st7565p", chip(Silicon::St7565p), &with(&[0xF8, 0x03]), printed!("st7565p"));
    st7565("nt7534", chip(Silicon::Nt7534), &common, printed!("nt7534"));
}

#[test]
fn a_contrast_that_the_driver_refuses_is_lowered() {
    // Ratio 6.5 passes 13.5 V from volume 62 on.
    let wave = Spi::new().reset().commands(&[0xA2, 0x27, 0x81, 63, 0x2F]).finish();
    replay(wave.logic2(), "--chip st7565r")
        .gives(1, &["v0-maximum", "contrast of 63 passes", ".contrast(61)"]);
}

#[test]
fn settings_outlast_a_power_down_and_unseen_ones_are_named() {
    let mut firmware = Spi::new();
    firmware.program().commands(&[0x48, 0xA7, 0xAC, 0x00, 0xAE, 0xA5]).wave.set("RES", false);
    let parts = [
        "set_scroll(8)",
        "set_inverse(true)",
        ".start_line(0)",
        "common_order(Order::Reversed)",
        ".contrast(40)",
    ];
    replay(firmware.finish().logic2(), "--chip st7565r").gives(0, &parts);
    let run = replay(Spi::new().commands(&[0x81, 17]).finish().logic2(), "--chip st7565r");
    run.gives(
        0,
        &[
            "Not in the recording: start_line, segment_order, common_order, bias and ratio",
            ".contrast(17)",
        ],
    );
}

#[test]
fn ra8816() {
    let module = lcd_sim::ra8816::Module::new(144, 48, Rom::Big5).without_reset_pin();
    let (original, mut pins) = Ra8816Model::i2c(module, 0x2A);
    original.board().start_trace();
    for write in
        [[0x00, 0x85], [0x02, 0x81], [0x10, 0x53], [0x12, 0x9E], [0x11, 0xFB], [0x01, 0x42]]
    {
        pins.delay.delay_ms(150);
        pins.i2c.write(0x2A, &write).unwrap();
    }
    let (config, source) = printed!("ra8816");
    assert_prints(original.board(), "ra8816", source);

    let (chip, mut pins) = Ra8816Model::i2c(module, 0x2A);
    let mut memory = ra8816::Exact::<18, 48>::new();
    let mut lcd = ra8816::Ra8816::new(ra8816::bus::I2c::new(pins.i2c), config, &mut memory);
    lcd.init(&mut NoResetPin, &mut pins.delay).unwrap();
    let panel =
        |chip: &Ra8816Model| [0x00, 0x01, 0x02, 0x10, 0x11, 0x12].map(|index| chip.register(index));
    assert_eq!(panel(&chip), panel(&original));
}

#[test]
fn ra8860() {
    let module = lcd_sim::ra8860::Module::new(24).without_reset_pin();
    let (original, mut pins) = Ra8860Model::i2c(module, 0b101);
    original.board().start_trace();
    let settings = [
        [0x2A, 11],
        [0xB2, 3],
        [0xB7, 0x80],
        [0xB1, 1],
        [0x26, 5],
        [0xA5, 200],
        [0xA2, 9],
        [0xD4, 0x0E],
    ];
    for [command, parameter] in
        settings.into_iter().chain([[0xC0, 14], [0xD2, 0x18], [0xD2, 0x1B], [0xD2, 0x1F]])
    {
        pins.i2c.write(0x54, &[command]).unwrap();
        pins.i2c.write(0x55, &[parameter]).unwrap();
        pins.delay.delay_ms(100);
    }
    [0xBA, 0x28].iter().for_each(|&command| pins.i2c.write(0x54, &[command]).unwrap());
    let (config, source): (ra8860::Config<ra8860::Color16>, _) = printed!("ra8860");
    assert_prints(original.board(), "ra8860", source);

    let (chip, mut pins) = Ra8860Model::i2c(module, 0b101);
    ra8860::Ra8860::new(ra8860::bus::I2c::new(pins.i2c), config)
        .init(&mut NoResetPin, &mut pins.delay)
        .unwrap();
    assert_eq!(chip.settings(), original.settings());
}

#[test]
fn aip16c23() {
    let module = lcd_sim::aip16c23::Module::new(Package::Lqfp64);
    let (original, mut pins) = Aip16c23Model::i2c(module);
    original.board().start_trace();
    pins.delay.delay_ms(1);
    for write in [[0x82, 0x02], [0x86, 0x01], [0x8A, 0x17], [0x84, 0x03]] {
        pins.i2c.write(0x3E, &write).unwrap();
    }
    let (config, source) = printed!("aip16c23");
    assert_prints(original.board(), "aip16c23", source);

    let (chip, mut pins) = Aip16c23Model::i2c(module);
    aip16c23::Aip16c23::new(aip16c23::bus::I2c::new(pins.i2c), config)
        .init(&mut pins.delay)
        .unwrap();
    assert_eq!(chip.settings(), original.settings());
}
