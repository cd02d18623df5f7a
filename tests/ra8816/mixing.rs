//! Random programs of text, drawing, flushes and recovery, against the documented rules.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_sim::Model;
use lcd_sim::ra8816::{Module, Rom};
use ra8816::{
    AutoScroll, Cursor, Font, Memory, Ra8816, Rows, Scroll, ScrollDirection, Single, Strip,
    WholeFrame, Wrap,
};

use crate::expected::{Expected, Look};
use crate::reference::Stroke;
use crate::rig::{Largest, Lcd, Rig, area, assert_shows, glass, render, start_with};

const PANELS: [(u8, u8); 3] = [(48, 32), (80, 54), (144, 64)];
const ROUNDS: usize = 60;

struct Program<M: 'static> {
    rig: Rig<Lcd<M>>,
    expected: Expected,
    size: Size,
    rng: Rng,
    /// The text so far, as writing the same again is what programs mostly do.
    written: Vec<(String, u32, u32, Look)>,
}

impl<M: Memory<Layout = Rows> + Default> Program<M> {
    fn on_each_panel(seed: u64) -> impl Iterator<Item = Self> {
        PANELS.into_iter().map(move |(width, height)| {
            let config = glass(width, height).build().unwrap();
            let rig = start_with(Module::new(width, height, Rom::Gb), config);
            let size = Size::new(width.into(), height.into());
            let rng = Rng::with_seed(seed + u64::from(width));
            Self { rig, expected: Expected::new(size), size, rng, written: Vec::new() }
        })
    }

    /// Mostly small, so that characters are covered in part.
    fn stroke(&mut self) -> Stroke {
        let (rng, size) = (&mut self.rng, self.size);
        if rng.u8(..3) == 0 {
            return Stroke::random(rng, size);
        }
        let (x, y) = (rng.i32(-4..size.width as i32), rng.i32(-2..size.height as i32));
        Stroke::Solid(area(x, y, rng.u32(1..30), rng.u32(1..5)), rng.bool())
    }

    fn new_text(&mut self) -> (String, u32, u32, Look) {
        let rng = &mut self.rng;
        let look = Look {
            font: rng.choice([Font::Large, Font::Large, Font::LargeTable2, Font::Small]).unwrap(),
            bold: rng.u8(..4) == 0,
            inverse: rng.u8(..3) == 0,
            wrap: if rng.u8(..4) == 0 { Wrap::Off } else { Wrap::Characters },
        };
        let alphabet = ['A', 'g', '#', ' ', '\n', '中', '温', '\u{E000}', '\u{E007}'];
        let usable = if look.font == Font::Small { 5 } else { alphabet.len() };
        let text = (0..rng.u8(1..9)).map(|_| alphabet[rng.usize(..usable)]).collect();
        let y = rng.u32(..self.size.height) & if rng.bool() { !7 } else { !0 };
        (text, rng.u32(..self.size.width) & !7, y, look)
    }

    fn write(&mut self) {
        let again = self.rng.choice(self.written.iter().rev().take(4)).cloned();
        let entry = again.filter(|_| self.rng.u8(..3) == 0).unwrap_or_else(|| self.new_text());
        let (text, x, y, look) = &entry;
        let point = Point::new(*x as i32, *y as i32);
        self.rig.lcd.draw_text(text.as_str(), point, look.style()).unwrap();
        self.expected.write(text, *x, *y, *look);
        self.written.push(entry);
    }

    /// One call that every RAM mode has.
    fn step(&mut self) {
        let Rig { chip, lcd, reset, delay } = &mut self.rig;
        match self.rng.u8(..32) {
            0 => {
                lcd.clear_text();
                self.expected.clear_text();
            }
            1 => {
                lcd.hardware_clear(delay).unwrap();
                self.expected.draw(&Stroke::Clear(false));
            }
            2..=3 => {
                let number = self.rng.choice([0, 7]).unwrap();
                let rows = [(); 16].map(|()| self.rng.u16(..));
                lcd.set_user_glyph(number, &rows).unwrap();
                self.expected.user_glyphs[usize::from(number)] = rows;
            }
            4..=5 => {
                chip.scramble_in_step(self.rng.u64(..));
                lcd.refresh(delay).unwrap();
            }
            6 => {
                chip.power_cycle();
                lcd.init(reset, delay).unwrap();
            }
            7 => lcd.sleep(delay).and_then(|()| lcd.wake(delay)).unwrap(),
            8 => lcd.software_reset(delay).unwrap(),
            9 => lcd.set_cursor(Cursor::Steady { height: 2 }).unwrap(),
            10 => {
                let scroll = AutoScroll::new(Scroll::new(ScrollDirection::Left), 3, 1);
                lcd.start_auto_scroll(scroll.unwrap()).unwrap();
            }
            11..=13 if !self.written.is_empty() => {
                lcd.clear_to_end_of_line();
                self.expected
                    .clear_to_end_of_line(lcd.text_position(), self.written.last().unwrap().3);
            }
            _ => self.write(),
        }
    }

    fn render(&mut self) {
        let strokes: Vec<_> = (0..self.rng.u8(..3)).map(|_| self.stroke()).collect();
        render(&mut self.rig.lcd, &strokes);
        self.expected.render(&strokes);
    }

    fn check(&mut self) {
        self.rig.lcd.set_cursor(Cursor::Off).unwrap();
        self.rig.lcd.stop_scroll().unwrap();
        assert_shows(&self.rig.chip, &self.expected.screen());
    }
}

fn check_flushes<M: WholeFrame<Layout = Rows> + Default + 'static>(seed: u64) {
    for mut program in Program::<M>::on_each_panel(seed) {
        for _ in 0..ROUNDS {
            for _ in 0..program.rng.u8(1..6) {
                match program.rng.u8(..30) {
                    0 => program.render(),
                    1 => {
                        program.rig.lcd.read_text_into_frame().unwrap();
                        program.expected.start_from(&program.expected.screen());
                    }
                    2..=12 => {
                        let stroke = program.stroke();
                        stroke.draw_with(&mut program.rig.lcd, Ra8816::draw_bitmap);
                        program.expected.draw(&stroke);
                    }
                    _ => program.step(),
                }
            }
            program.rig.lcd.flush().unwrap();
            program.check();
            program.rig.chip.board().take_traffic();
            program.rig.lcd.flush().unwrap();
            assert_eq!(program.rig.chip.board().traffic().bytes(), 0, "a second flush has work");
        }
    }
}

fn check_renders<M: Memory<Layout = Rows> + Default + 'static>(seed: u64) {
    for mut program in Program::<M>::on_each_panel(seed) {
        for _ in 0..ROUNDS / 2 {
            (0..program.rng.u8(..4)).for_each(|_| program.step());
            program.render();
            program.check();
        }
    }
}

#[test]
fn with_two_frames() {
    check_flushes::<Largest>(1000);
}

#[test]
fn with_one_frame() {
    check_flushes::<Single<18, 64>>(2000);
}

#[test]
fn with_strips() {
    check_renders::<Strip<18, 8>>(3000);
    check_renders::<Strip<18, 5>>(4000);
}
