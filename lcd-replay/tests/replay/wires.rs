//! Finding the bus and the wires.

use crate::firmware::{SET_UP, Spi, one_segment, picture};
use crate::formats::{assert_reads, wave};
use crate::run::replay;

#[test]
fn the_names_that_people_use() {
    for names in [
        ["/CS", "/RES", "D/C", "SCLK", "SI"],
        ["CS#", "RST#", "RS", "SCL", "SDA"],
        ["nCS", "nRESET", "DC", "CLK", "DIN"],
        ["!SS", "~RST", "C/D", "Clock", "Data"],
        ["CS1B", "RSTB", "D/I", "SCL (D6)", "SI (D7)"],
        ["lcd_cs_n", "lcd_rst_n", "lcd_a0", "spi1_sck", "spi1_mosi"],
        ["Enable", "Reset", "PB1 A0", "SPI CLK", "SDO"],
        ["LCDCS", "RSE", "LCDRS", "Channel 3 - SCK", "COPI"],
    ] {
        let [cs, rst, a0, sck, sda] = names;
        let chosen = format!("cs={cs}, rst={rst}, sck={sck}, sda={sda}, a0={a0}\n");
        replay(wave().renamed(&names).logic2(), "--chip st7565r")
            .gives(0, &["4-wire SPI", &chosen]);
    }
}

#[test]
fn unnamed_channels_are_listed_with_their_edges_and_a_guess() {
    let names = ["Channel 0", "Channel 1", "Channel 2", "Channel 3", "Channel 4"];
    let file = Spi::new()
        .reset()
        .commands(&SET_UP)
        .commands(&[0xB0, 0x10, 0x00])
        .send(true, &[1, 2])
        .commands(&[0xAF])
        .finish()
        .renamed(&names)
        .logic2();
    let guess = r#"--wire "sck=Channel 3" --wire "sda=Channel 4" --wire "a0=Channel 2" --wire "cs=Channel 0""#;
    let list = [
        "Channel 0  8 edges",
        "Channel 1  2 edges",
        "Channel 3  224 edges",
        "--wire WIRE=NAME",
        guess,
    ];
    replay(file, "--chip st7565r").gives(2, &list);
    assert_reads(
        wave().renamed(&names).logic2(),
        "--wire scl=Channel_3 --wire SDA=4 --wire dc=channel_2",
    );
}

#[test]
fn two_equal_names_are_not_guessed_between() {
    let file = wave().renamed(&["CS", "left SCK", "A0", "right SCK", "MOSI"]);
    // A channel that never moves is no candidate beside one that does.
    assert_reads(file.logic2(), "");
    let file = wave().renamed(&["left SCK", "RES", "A0", "right SCK", "MOSI"]);
    replay(file.logic2(), "--chip st7565r").gives(2, &["cannot tell which channel is sck"]);
}

#[test]
fn of_two_chip_selects_the_one_with_the_chips_traffic() {
    let wave = Spi::new().program().finish().renamed(&["CS2", "CS1", "A0", "SCK", "MOSI"]);
    replay(wave.logic2(), "--chip st7565r").gives(0, &["cs=CS2"]).shows(&picture());
}

#[test]
fn chip_select_and_reset_may_be_missing() {
    let wave = Spi::new().program().finish();
    replay(wave.logic2(), "--chip st7565r --wire cs=none").gives(0, &["no cs"]).shows(&picture());
    let bare = wave.without("CS").without("RES").logic2();
    replay(bare, "--chip st7565r")
        .gives(0, &["no rst or cs", "No errors"])
        .shows(&picture())
        .lacks("Advice");
}

#[test]
fn scl_and_sda_alone_are_i2c() {
    let run = replay(one_segment(0x3E, true).logic2(), "--chip aip16c23");
    assert_eq!(run.gives(0, &["on I2C at 3Eh", "scl=SCL, sda=SDA"]).marks(), [(1, 0, '#')].into());
}
