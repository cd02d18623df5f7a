//! Each cause of a blank, faint or black screen is named first, with its cure.

use embedded_hal::{delay::DelayNs, i2c::I2c, spi::SpiDevice};
use lcd_sim::Model;
use lcd_sim::ra8816::{self, Ra8816Model};
use lcd_sim::ra8860::{self, Ra8860Model};

use crate::firmware::{SET_UP, Spi, i2c};
use crate::run::{Run, replay, vcd_of};
use crate::wave::MS;

fn st7565r(firmware: &mut Spi, options: &str) -> Run {
    replay(firmware.finish().logic2(), &format!("--chip st7565r {options}"))
}

#[test]
fn a_working_screen_needs_no_explanation() {
    st7565r(Spi::new().program(), "--v0 9V")
        .gives(0, &["driven at 9.0 V", "No errors"])
        .lacks("The screen is");
}

#[test]
fn the_cause_comes_before_the_screen_the_errors_and_the_advice() {
    let mut firmware = Spi::new();
    firmware.reset().commands(&SET_UP[..6]).picture().commands(&[0x05, 0xAF]).send(true, &[0]);
    let parts = [
        "The screen is blank",
        "no power control command",
        "Send 2F",
        "┌",
        "Errors",
        "ST7565R at 20.",
        "no-drive",
    ];
    st7565r(&mut firmware, "").gives(1, &parts);
}

#[test]
fn st7565r_commands() {
    for (last, status, look, cure) in [
        (
            &[0xAE][..],
            0,
            "blank",
            "Send AF, display on. To see the last picture before that, pass --to 20.",
        ),
        (&[0xAE, 0xA5], 0, "blank", "power save"),
        (&[0xAC, 0x00], 0, "blank", "Send AD 00"),
        (&[0xFF], 1, "blank", "test mode"),
        (&[0x2C], 0, "blank", "the regulator and follower are off"),
        (&[0xA5], 0, "black", "Send A4"),
        (&[0x20, 0x81, 0x00], 0, "probably faint", "V0 is 3.9 V"),
    ] {
        st7565r(Spi::new().program().commands(last), "")
            .gives(status, &[&format!("The screen is {look}\n"), cure]);
    }
}

#[test]
fn st7565r_without_display_on_also_where_the_reset_is_not_recorded() {
    let wave = Spi::new().reset().commands(&SET_UP).picture().finish();
    for wave in [wave.clone(), wave.clone().without("RES"), wave.since(MS)] {
        replay(wave.logic2(), "--chip st7565r").gives(0, &["blank", "never switched on. Send AF"]);
    }
}

#[test]
fn st7565r_ram_and_reset() {
    st7565r(Spi::new().program().fill(|_, _| 0), "").gives(0, &["blank", "nothing but zeros"]);
    st7565r(Spi::new().program().fill(|_, _| 0).commands(&[0xA7]), "")
        .gives(0, &["black", "Send A6"]);
    let lower_half = |page, _| u8::from(page == 7);
    st7565r(Spi::new().program().fill(lower_half), "--size 128x32")
        .gives(0, &["blank", "outside the glass"]);
    let mut held = Spi::new();
    held.program().wave.set("RES", false);
    st7565r(&mut held, "").gives(0, &["blank", "reset line is low"]);
}

#[test]
fn contrast_is_judged_against_the_glass() {
    // 24 with volume 40 gives 9.0 V. 26 with volume 36 gives 10.5 V, and 23 with 30 gives 7.5 V.
    st7565r(Spi::new().program(), "--v0 10.5V")
        .gives(0, &["is faint", "9.0 V", "10.5 V", "Send 26", "81 24"]);
    st7565r(Spi::new().program(), "--v0 7.5V")
        .gives(0, &["is black", "too high", "Send 23", "81 1E"]);
    st7565r(Spi::new().program(), "--v0 9V --bias 1/7")
        .gives(0, &["is faint"])
        .lacks("glass needs 9.0 V");
}

#[test]
fn the_firmwares_supplies_are_taken_to_suit_unless_the_board_is_described() {
    let mut firmware = Spi::new();
    firmware.reset().commands(&[0xA2, 0x24, 0x81, 40, 0x2B]).picture().commands(&[0xAF]);
    st7565r(&mut firmware, "")
        .gives(0, &["taken to supply the booster's voltage", "Supply::ExternalVout"]);
    st7565r(&mut firmware, "--supply internal").gives(1, &["blank", "the booster is off"]);
}

#[test]
fn ra8816_registers() {
    let working = [
        (0x01, 0xC0),
        (0x02, 0x7B),
        (0x10, 0x2C),
        (0x12, 0x24),
        (0x11, 0xF0),
        (0x01, 0x02),
        (0x05, 0),
        (0x06, 0),
        (0x80, 0xFF),
    ];
    for (left_out, last, options, cure) in [
        (5, (0x00, 0x00), "", "never switched on. Set bit 1 of register 01h"),
        (4, (0x00, 0x00), "", "register 11h is 00h. Write F0h"),
        (3, (0x00, 0x00), "", "Set IRS"),
        (8, (0x00, 0x00), "", "No display data"),
        (9, (0x01, 0x03), "", "asleep"),
        (9, (0x00, 0x00), "--v0 9.5V", "too low"),
    ] {
        let module = ra8816::Module::new(128, 64, ra8816::Rom::Gb).without_reset_pin();
        let (chip, mut pins) = Ra8816Model::i2c(module, 0x15);
        chip.board().start_trace();
        pins.delay.delay_ms(150);
        for (_, (register, value)) in
            working.into_iter().enumerate().filter(|step| step.0 != left_out).chain([(0, last)])
        {
            pins.i2c.write(0x15, &[register, value]).unwrap();
            pins.delay.delay_us(100);
        }
        replay(vcd_of(chip.board()), &format!("--chip ra8816 {options}"))
            .gives(0, &["The screen is", cure]);
    }
}

#[test]
fn ra8860_commands() {
    let working = [0xC0, 0x208, 0xD2, 0x218, 0xD2, 0x21B, 0xD2, 0x21F, 0x2C, 0x263, 0x28];
    for (last, options, cure) in [
        (&[0x29][..], "", "Send 28"),
        (&[0xD2, 0x210], "", "end with D2 1F"),
        (&[0xD4, 0x208], "", "backlight is off"),
        (&[0x23], "", "Send 22"),
        (&[], "--v0 6V", "Send C0 12"),
    ] {
        let (chip, mut pins) = Ra8860Model::three_wire(ra8860::Module::new(80).without_reset_pin());
        let mut spi = pins.spi(10);
        chip.board().start_trace();
        for &word in working.iter().chain(last) {
            spi.write(&[word]).unwrap();
            pins.delay.delay_ms(100);
        }
        replay(vcd_of(chip.board()), &format!("--chip ra8860 {options}"))
            .gives(0, &["The screen is", cure]);
    }
}

#[test]
fn aip16c23_commands() {
    let ram = [&[0x7C, 0x80, 0x00, 0x10][..], &[0; 27]].concat();
    for (voltage, system, options, status, cure) in [
        (0x20, 0x02, "", 0, "never switched on. Send 84 03"),
        (0x20, 0x01, "", 0, "oscillator is off"),
        (0x00, 0x03, "--vlcd open", 1, "send 8A 20"),
        (0x34, 0x03, "--v0 3.3V", 0, "a smaller step"),
    ] {
        let wave =
            i2c(&[&[0x7C, 0x82, 0x00], &[0x7C, 0x8A, voltage], &ram, &[0x7C, 0x84, system]], true);
        replay(wave.logic2(), &format!("--chip aip16c23 {options}"))
            .gives(status, &["The screen is", cure]);
    }
}
