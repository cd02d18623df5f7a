//! Recordings that start before power-up, or in mid-run.

use fastrand::Rng;
use lcd_sim::Screen;

use crate::firmware::{Spi, byte_at, one_segment, picture};
use crate::run::replay;
use crate::wave::{MS, US, Wave};

/// Random edges on these channels, as while a supply rises or falls.
fn chatter(wave: &mut Wave, channels: &[&str], seed: u64) {
    let mut noise = Rng::with_seed(seed);
    for _ in 0..300 {
        let channel = channels[noise.usize(..channels.len())];
        wave.hold(channel, noise.bool(), 250 * noise.i64(1..20));
    }
}

/// Two seconds without power, chatter, a rest, and then the wave.
fn after_power_up(wave: &Wave, chattering: &[&str], seed: u64) -> Wave {
    let mut whole = Wave { names: wave.names.clone(), rows: vec![(0, 0)] };
    whole.wait(2_000 * MS);
    chatter(&mut whole, chattering, seed);
    let now = whole.now() + US;
    whole.rows.push((now, wave.rows[0].1));
    whole.rows.extend(wave.rows.iter().map(|&(time, levels)| (now + 20 * MS + time, levels)));
    whole
}

#[test]
fn chatter_before_power_up_is_ignored() {
    let wave = Spi::new().program().finish();
    let bare = wave.clone().without("RES");
    for (seed, (wave, chattering)) in (0..).zip([
        (&wave, &["CS", "SCK"][..]),
        (&wave, &["CS", "SCK", "SCK", "SCK"]),
        (&wave, &["CS", "SCK", "MOSI", "A0", "RES"]),
        (&wave.clone().without("CS"), &["SCK"]),
        (&bare, &["CS", "SCK"]),
    ]) {
        let run = replay(after_power_up(wave, chattering, seed).logic2(), "--chip st7565r");
        run.gives(0, &["Power-up at 2", "No errors", ".contrast(40)"]).shows(&picture());
    }
    let run = replay(
        after_power_up(&one_segment(0x3E, true), &["SCL", "SDA"], 7).logic2(),
        "--chip aip16c23",
    );
    assert_eq!(run.gives(0, &["Power-up", "No errors"]).marks(), [(1, 0, '#')].into());
}

#[test]
fn a_reset_pulse_after_power_up_is_still_judged() {
    let mut firmware = Spi::new();
    firmware.wave.hold("RES", false, 250);
    firmware.wave.hold("RES", true, 2 * MS);
    let wave = after_power_up(&firmware.commands(&[0xA2, 0x2F]).finish(), &["CS", "SCK"], 1);
    replay(wave.logic2(), "--chip st7565r").gives(1, &["ST7565R at 2.02", "reset-pulse"]);
}

#[test]
fn the_screen_is_shown_as_it_was_before_the_power_went() {
    let mut wave = Spi::new().program().finish();
    chatter(&mut wave, &["CS", "SCK"], 3);
    wave.rows.extend([(wave.now() + US, 0), (wave.now() + 50 * MS, 0)]);
    replay(wave.logic2(), "--chip st7565r").gives(0, &["as when the power goes"]).shows(&picture());
}

/// The pages from `first` on.
fn lower_pages(first: u32) -> Screen {
    let whole = picture();
    Screen::from_fn(128, 64, |x, y| y / 8 >= first && whole.pixel(x, y))
}

#[test]
fn a_recording_that_starts_inside_a_byte_finds_a_running_chip() {
    // Page 2 is on its way from about 5.5 ms to 7.6 ms.
    let wave = Spi::new().program().finish();
    let expected = lower_pages(3);
    for time in [6_000 * US, 6_003 * US, 6_009 * US] {
        let cut = wave.clone().since(time);
        for run in [
            replay(cut.logic2(), "--chip st7565r"),
            replay(cut.without("CS").logic2(), "--chip st7565r"),
            replay(wave.logic2(), &format!("--chip st7565r --from {time}ns")),
        ] {
            run.gives(0, &["A running chip", "No errors", "No settings"])
                .shows(&expected)
                .lacks("Advice");
        }
    }
}

#[test]
fn to_ends_the_replay_and_unwritten_ram_is_0() {
    // RAM holds noise until it is written.
    let mut firmware = Spi::new();
    firmware.reset();
    for page in 0..2 {
        firmware
            .commands(&[0xB0 | page, 0x10, 0x00])
            .send(true, &(0..100).map(|x| byte_at(page, x)).collect::<Vec<_>>());
    }
    let time = firmware.wave.now();
    let run = replay(
        firmware.program().finish().logic2(),
        &format!("--chip st7565r --to {time}ns --ram ram.pbm"),
    );
    let whole = picture();
    assert_eq!(
        run.pbm("ram.pbm"),
        Screen::from_fn(132, 64, |x, y| x < 100 && y < 16 && whole.pixel(x, y))
    );
}
