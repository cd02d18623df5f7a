//! Our drivers for dot-matrix glass, on every bus.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use lcd_sim::ra8816::{Ra8816Model, Rom};
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Delay, Model, Pin};
use ra8816::bus::{I2c, ReadInterface};
use ra8816::timing::{PARALLEL, SERIAL};
use ra8816::{Bias, Font, Ra8816, Ratio, TextMemory, TextStyle};
use st7565r::bus::{CommandDataBus, Spi4Wire, St7567I2c};
use st7565r::timing::PARALLEL_3V3;
use st7565r::{Config, St7565r, modules};

use super::check::{replay_every_way, replay_exactly};
use crate::buses;
use crate::run::Run;

fn st7565r(
    chip: &St7565rModel,
    bus: impl CommandDataBus,
    (mut rst, mut delay): (Pin, Delay),
    config: Config,
    options: &str,
    name: &str,
) {
    chip.board().start_trace();
    let mut memory: st7565r::Exact = st7565r::Exact::new();
    let mut lcd = St7565r::new(bus, config, &mut memory);
    lcd.init(&mut rst, &mut delay).unwrap();
    st7565r::TestPicture.draw(&mut lcd).unwrap();
    lcd.flush().unwrap();
    assert!(!chip.screen().is_blank());
    replay_every_way(chip.board(), options, name, |run| _ = run.shows(&chip.screen()));
}

#[test]
fn st7565r_on_each_bus() {
    let (config, options) = (modules::LCM12864_14, "--chip st7565r");
    let (chip, pins) = St7565rModel::spi(Module::LCM12864_14);
    st7565r(
        &chip,
        Spi4Wire::new(pins.spi, pins.a0),
        (pins.rst, pins.delay),
        config,
        options,
        "SPI",
    );
    let (chip, pins) = St7565rModel::i8080(Module::LCM12864_14);
    st7565r(
        &chip,
        buses::i8080(&pins, PARALLEL_3V3),
        (pins.rst, pins.delay),
        config,
        options,
        "an 8080",
    );
    let (chip, pins) = St7565rModel::m6800(Module::LCM12864_14);
    st7565r(
        &chip,
        buses::m6800(&pins, PARALLEL_3V3),
        (pins.rst, pins.delay),
        config,
        options,
        "a 6800",
    );
}

#[test]
fn other_modules_and_the_look_alikes() {
    let newhaven = Module::new(128, 64).with_column_offset(4).with_reversed_segments();
    for (module, config, options) in [
        (newhaven, modules::NHD_C12864, "--chip st7565r"),
        (Module::DOGS102, modules::DOGS102, "--chip uc1701 --size 102x64"),
        (Module::GFX_HAT, modules::GFX_HAT, "--chip st7567"),
    ] {
        let (chip, pins) = St7565rModel::spi(module);
        st7565r(
            &chip,
            Spi4Wire::new(pins.spi, pins.a0),
            (pins.rst, pins.delay),
            config,
            options,
            "SPI",
        );
    }
    let (chip, pins) = St7565rModel::i2c(Module::ST7567S_I2C_12864, 0x3F);
    let config = modules::ST7567S_I2C_12864;
    st7565r(
        &chip,
        St7567I2c::new(pins.i2c),
        (pins.rst, pins.delay),
        config,
        "--chip st7567s",
        "I2C at 3Fh",
    );
}

const RA8816: lcd_sim::ra8816::Module = lcd_sim::ra8816::Module::new(96, 32, Rom::Gb);

fn ra8816(
    chip: &Ra8816Model,
    bus: impl ReadInterface,
    (mut rst, mut delay): (Pin, Delay),
    name: &str,
) {
    chip.board().start_trace();
    let config =
        ra8816::Config::builder(96, 32).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12);
    let (mut memory, mut text) = (<ra8816::Exact>::new(), TextMemory::new());
    let lcd = Ra8816::new(bus, config.i2c_address(0x15).build().unwrap(), &mut memory);
    let mut lcd = lcd.with_text(&mut text, delay.clone());
    lcd.init(&mut rst, &mut delay).unwrap();
    ra8816::TestPicture.draw(&mut lcd).unwrap();
    lcd.draw_text("Hi", Point::new(48, 8), TextStyle::new(Font::Large)).unwrap();
    lcd.flush().unwrap();
    lcd.read_ram(0, 0, &mut [0; 2]).unwrap();
    let parts = ["agree in all of 2 reads", "text \"Hi\""];
    let check = |run: &Run| _ = run.shows(&chip.screen()).gives(0, &parts);
    replay_every_way(chip.board(), "--chip ra8816 --log", name, check);
}

#[test]
fn ra8816_on_the_parallel_buses() {
    let (chip, pins) = Ra8816Model::i8080(RA8816);
    ra8816(&chip, buses::i8080(&pins, PARALLEL), (pins.rst, pins.delay), "an 8080");
    let (chip, pins) = Ra8816Model::m6800(RA8816);
    ra8816(&chip, buses::m6800(&pins, PARALLEL), (pins.rst, pins.delay), "a 6800");
    let (chip, pins) = Ra8816Model::i8080_4bit(RA8816);
    ra8816(&chip, buses::i8080(&pins, PARALLEL), (pins.rst, pins.delay), "4-bit 8080");
    let (chip, pins) = Ra8816Model::m6800_4bit(RA8816);
    ra8816(&chip, buses::m6800(&pins, PARALLEL), (pins.rst, pins.delay), "4-bit 6800");
}

/// Rows 2Ah and 36h with four bytes and one are a TFT's commands for its window and orientation.
#[test]
fn ra8816_with_a_short_run_in_every_row() {
    let module = lcd_sim::ra8816::Module::new(128, 64, Rom::Gb);
    let (chip, mut pins) = Ra8816Model::i2c(module, 0);
    chip.board().start_trace();
    let config =
        ra8816::Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12);
    let mut memory = <ra8816::Exact>::new();
    let config = config.i2c_address(0).build().unwrap();
    let mut lcd = Ra8816::new(I2c::new(pins.i2c), config, &mut memory);
    lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
    for (x, width) in [(0, 8), (64, 32)] {
        let bar = Rectangle::new(Point::new(x, 0), Size::new(width, 64));
        lcd.fill_solid(&bar, BinaryColor::On).unwrap();
        lcd.flush().unwrap();
    }
    replay_exactly(chip.board(), "--chip ra8816").shows(&chip.screen());
}

#[test]
fn ra8816_on_the_serial_buses() {
    let (chip, pins) = Ra8816Model::three_wire(RA8816);
    ra8816(&chip, buses::three_wire(&pins, SERIAL), (pins.rst, pins.delay), "3-wire");
    let (chip, pins) = Ra8816Model::four_wire_a(RA8816);
    ra8816(&chip, buses::four_wire_a(&pins, SERIAL), (pins.rst, pins.delay), "type A");
    let (chip, pins) = Ra8816Model::four_wire_b(RA8816);
    ra8816(&chip, buses::four_wire_b(&pins, SERIAL), (pins.rst, pins.delay), "type B");
    let (chip, pins) = Ra8816Model::i2c(RA8816, 0x15);
    ra8816(&chip, I2c::new(pins.i2c), (pins.rst, pins.delay), "I2C at 15h");
}
