//! What an RA8816 should hold.

use std::collections::BTreeSet;

use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_sim::ra8816::Ra8816Model;
use lcd_sim::{Model, Screen};
use ra8816::Font;

use super::Own::{self, *};
use super::random;
use super::registers::Registers;
use crate::call::Call;
use crate::chip::Reference;
use crate::expected::{Expected, Look};
use crate::reference::{Stroke, area};

/// It leaves RAM beside the panel and below it.
pub const WIDTH: u8 = 128;
pub const HEIGHT: u8 = 32;

/// Its first piece enters the window after 16 pixels.
pub const MARQUEE: &str = "AB中";

#[derive(Clone)]
pub struct Ra8816 {
    registers: Registers,
    picture: Expected,
    icons: BTreeSet<u8>,
    /// Whether an automatic scroll may have carried its buffer into the picture.
    is_fed: bool,
}

impl Ra8816 {
    pub fn new() -> Self {
        let picture = Expected::new(Size::new(WIDTH.into(), HEIGHT.into()));
        Self { registers: Registers::new(), picture, icons: BTreeSet::new(), is_fed: false }
    }

    fn size(&self) -> Size {
        self.registers.swap(area(0, 0, WIDTH.into(), HEIGHT.into())).size
    }

    fn can_write(&self, text: &str, font: Font) -> bool {
        let is_in_font = if font == Font::Small { text.is_ascii() } else { !text.contains('😀') };
        is_in_font && !self.registers.turn.is_quarter()
    }

    fn follow_own(&mut self, call: &Own) {
        let was_quarter = self.registers.turn.is_quarter();
        self.registers.follow(call);
        match *call {
            SetOrientation(turn) if turn.is_quarter() != was_quarter => {
                let user_glyphs = self.picture.user_glyphs;
                self.picture = Expected::new(self.size());
                self.picture.user_glyphs = user_glyphs;
            }
            DrawText(text, Point { x, y }, look) => {
                self.picture.write(text, x as u32, y as u32, look)
            }
            ClearText => self.picture.clear_text(),
            SetUserGlyph(number, rows) => self.picture.user_glyphs[usize::from(number)] = rows,
            HardwareClear => self.picture.draw(&Stroke::Clear(false)),
            ReadTextIntoFrame => self.picture.start_from(&self.picture.screen()),
            SetIcon(icon, true) => _ = self.icons.insert(icon),
            SetIcon(icon, false) => _ = self.icons.remove(&icon),
            StepMarquee(pixels) => {
                let (Point { x, y }, size) =
                    (self.registers.window.top_left, self.registers.window.size);
                let entered = if pixels == 16 { &MARQUEE[..2] } else { "" };
                let line = format!("{entered:>cells$}", cells = size.width as usize / 8);
                self.picture.write(&line, x as u32, y as u32, Look::default());
            }
            WriteScrollBuffer(..) | WriteScrollBufferText(..) | FeedMarquee => {
                self.is_fed |= self.registers.is_auto_scrolling();
            }
            _ => {}
        }
    }
}

impl Reference for Ra8816 {
    type Own = Own;
    type Model = Ra8816Model;

    fn random_call(&self, rng: &mut Rng) -> Own {
        match random::call(rng, self.registers.swap(self.registers.window).size) {
            // The driver keeps no record of raw writes, so it cannot stop the scroll for them.
            SendRawData(_) if self.registers.is_auto_scrolling() => StopScroll,
            call => call,
        }
    }

    fn random_stroke(&self, rng: &mut Rng) -> Stroke {
        Stroke::random(rng, self.size())
    }

    fn allows(&self, call: &Own) -> bool {
        match *call {
            DrawText(text, Point { x, y }, look) => {
                let is_on_panel = (0..WIDTH.into()).contains(&x) && (0..HEIGHT.into()).contains(&y);
                is_on_panel && x % 8 == 0 && self.can_write(text, look.font)
            }
            WriteScrollBufferText(_, text) => self.can_write(text, Font::Large),
            SetUserGlyph(number, _) | ReadUserGlyph(number) => number < 8,
            SetIcon(icon, _) => icon < WIDTH,
            ReadRam(row, cell, count) => {
                let cells = if cell >= 0x20 && row < 64 { 0x20..0x22 } else { 0..WIDTH / 8 };
                row <= 0x50 && cells.contains(&cell) && count <= cells.end - cell
            }
            _ => self.registers.allows(call),
        }
    }

    fn follow(&mut self, call: &Call<Own>, _: &[Ra8816Model]) {
        match call {
            Call::Init => {
                self.registers.follow(&SetDisplayOn(true));
                self.registers.follow(&StopBacklight);
            }
            Call::Sleep | Call::SoftwareReset => self.registers.follow(&StopBacklight),
            Call::Scramble(_) => self.registers.scramble(),
            Call::Draw(stroke) => self.picture.draw(stroke),
            Call::Render(scene) => self.picture.render(scene),
            Call::Own(own) => self.follow_own(own),
            _ => {}
        }
        let is_redrawn = matches!(call, Call::Flush | Call::Render(_));
        self.is_fed &= !is_redrawn || self.registers.is_auto_scrolling();
    }

    fn assert_shown(&self, models: &[Ra8816Model]) {
        let held = models[0].snapshot();
        assert!(!models[0].is_mid_access());
        self.registers.assert_held(&held.registers);

        let is_set = |x: u32, y: u32| held.ram[y as usize][x as usize / 8] << (x % 8) & 0x80 != 0;
        let icons: BTreeSet<u8> = (0..WIDTH).filter(|&x| is_set(x.into(), 0x50)).collect();
        assert_eq!(icons, self.icons);

        let (Size { width, height }, is_quarter) = (self.size(), self.registers.turn.is_quarter());
        let ram =
            Screen::from_fn(
                width,
                height,
                |x, y| if is_quarter { is_set(y, x) } else { is_set(x, y) },
            );
        if let (Err(mismatch), false) = (ram.compare(&self.picture.screen()), self.is_fed) {
            panic!("{mismatch}");
        }
    }

    fn is_asleep(model: &Ra8816Model) -> bool {
        model.is_asleep() && model.register(0x11) & 0xF0 == 0 && model.register(0x01) & 0x02 == 0
    }
}
