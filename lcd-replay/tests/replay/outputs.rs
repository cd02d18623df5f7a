//! The log and the files.

use lcd_sim::Screen;

use crate::firmware::{Spi, one_segment, picture};
use crate::run::replay;
use crate::wave::MS;

#[test]
fn the_log_names_each_command() {
    let run =
        replay(Spi::new().program().commands(&[0x3F]).finish().logic2(), "--chip st7565r --log");
    run.gives(
        1,
        &[
            "0.010000  reset line low\n",
            "0.020000  reset line high\n",
            "1.047000  A2     bias 1/9\n",
            "C8     common order reversed\n",
            "24     regulator ratio 5.0\n",
            "81 28  contrast (electronic volume) 40\n",
            "2F     power control: booster on, regulator on, follower on\n",
            "B0     page address 0\n",
            "00     column address, low half: 0\n",
            "data, 16 bytes: 01 01 01 01 01 01 01 01 02 02",
            "AF     display on\n",
            "3F     unknown command\n",
        ],
    );
    let run = replay(one_segment(0x3E, true).logic2(), "--chip ht16c23 --log");
    run.gives(
        0,
        &[
            "82 00  drive mode: duty 1/4, bias 1/3",
            "8A 20  voltage: VDD",
            "data, 12 bytes",
            "display on",
        ],
    );
}

#[test]
fn nothing_in_a_pipe_is_coloured() {
    replay(Spi::new().commands(&[0x3F, 0xAE]).finish().logic2(), "--chip st7565r")
        .gives(1, &[])
        .lacks("\x1B");
}

#[test]
fn the_png_is_the_models_picture_and_the_ram_ignores_the_directions() {
    let wave = Spi::new().program().commands(&[0xA1, 0xA7, 0x48]).finish();
    let run = replay(wave.logic2(), "--chip st7565r --ram ram.pbm");
    let whole = picture();
    assert_eq!(run.pbm("ram.pbm"), Screen::from_fn(132, 64, |x, y| whole.pixel(x, y)));

    let run = replay(Spi::new().program().finish().logic2(), "--chip st7565r --png screen.png");
    assert!(run.file("screen.png") == whole.picture().to_png().unwrap());
}

#[test]
fn options_describe_the_glass() {
    let (file, whole) = (Spi::new().program().finish().logic2(), picture());
    let on = |options: &str| replay(&file, &format!("--chip st7565r {options}"));
    on("--size 96x64 --offset 4").shows(&Screen::from_fn(96, 64, |x, y| whole.pixel(x + 4, y)));
    on("--common-order normal").shows(&Screen::from_fn(128, 64, |x, y| whole.pixel(x, 63 - y)));
    on("--segment-order reversed --offset 4")
        .shows(&Screen::from_fn(128, 64, |x, y| whole.pixel(127 - x, y)));
    on("--start-line 32").shows(&Screen::from_fn(128, 64, |x, y| whole.pixel(x, (y + 32) % 64)));
}

#[test]
fn a_segment_chips_png_and_ram_have_a_place_for_each_seg_and_com() {
    let run = replay(one_segment(0x3E, true).logic2(), "--chip aip16c23 --png a.png --ram a.pbm");
    assert_eq!(run.pbm("a.pbm"), Screen::from_fn(56, 4, |seg, com| (seg, com) == (1, 0)));
    let png = run.file("a.png");
    let mut reader = png::Decoder::new(&png[..]).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size()];
    reader.next_frame(&mut pixels).unwrap();
    let palette = reader.info().palette.as_ref().unwrap();
    let black = pixels.iter().filter(|&&index| palette[3 * usize::from(index)..][..3] == [0; 3]);
    assert_eq!(black.count(), 24 * 24);
}

#[test]
fn the_animation_has_each_distinct_screen_once() {
    let mut firmware = Spi::new();
    firmware.program().wave.wait(300 * MS);
    // Two pictures without a pause between them, the second of them twice, and then its negative.
    firmware.fill(|_, _| 0x0F).fill(|_, x| u8::from(x < 4)).wave.wait(100 * MS);
    firmware.fill(|_, x| u8::from(x < 4)).commands(&[0xA7]);
    let gif = replay(firmware.finish().logic2(), "--chip st7565r --size 128x64 --animation a.gif")
        .file("a.gif");

    let mut decoder = gif::DecodeOptions::new().read_info(&gif[..]).unwrap();
    let mut frames = Vec::new();
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        let palette = frame.palette.as_ref().unwrap();
        let is_ink = |x: u32, y: u32| {
            let index = frame.buffer[((12 + 4 * y) * u32::from(frame.width) + 12 + 4 * x) as usize];
            palette[3 * usize::from(index)] < 100
        };
        frames.push((Screen::from_fn(128, 64, is_ink), frame.delay));
    }
    let (screens, delays): (Vec<_>, Vec<_>) = frames.into_iter().unzip();
    let dashes = |lit| Screen::from_fn(128, 64, move |x, y| (x < 4 && y % 8 == 0) == lit);
    let stripes = Screen::from_fn(128, 64, |_, y| y % 8 < 4);
    assert_eq!(screens, [Screen::new(128, 64), picture(), stripes, dashes(true), dashes(false)]);
    assert_eq!(delays[1], 31);
}
