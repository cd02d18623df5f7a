//! What reaches the glass, from the module's wiring, the settings and the RAM.

use super::memory::Memory;
use super::module::Module;
use super::state::{ICON_PAGE, Settings};
use crate::Screen;
use crate::noise::Origin;

pub(super) struct Glass<'a> {
    pub module: &'a Module,
    pub settings: &'a Settings,
    pub memory: &'a Memory,
    /// Whether it has its drive voltages.
    pub is_supplied: bool,
}

impl Glass<'_> {
    fn is_driven(&self) -> bool {
        let Settings { display_on, sleep, test_mode, .. } = *self.settings;
        display_on && self.is_supplied && !sleep && !test_mode
    }

    pub fn shows_ram(&self) -> bool {
        self.is_driven() && !self.settings.all_points
    }

    /// The RAM line behind a row. The row below the glass is the icon row.
    fn line(&self, y: u8) -> usize {
        if y < self.module.height {
            self.module.line(y, self.settings.commons_reversed, self.settings.start_line)
        } else {
            8 * ICON_PAGE
        }
    }

    fn column(&self, x: u8) -> usize {
        self.module.column(x, self.settings.segments_reversed)
    }

    /// Whether RAM that was never written lies behind some dot.
    pub fn covers_noise(&self) -> bool {
        let Module { width, height, icon_row, .. } = *self.module;
        let mut pages: Vec<_> =
            (0..height + u8::from(icon_row)).map(|y| self.line(y) / 8).collect();
        pages.dedup();
        let (left, right) = (self.column(0), self.column(width - 1));
        let columns = left.min(right)..=left.max(right);
        pages
            .iter()
            .any(|&page| self.memory.origins[page][columns.clone()].contains(&Origin::PowerUp))
    }

    pub fn screen(&self) -> Screen {
        let Module { width, height, icon_row, .. } = *self.module;
        let driven = self.is_driven();
        let lit = |x: u8, y: u8| {
            let line = self.line(y);
            let set = self.memory.ram[line / 8][self.column(x)] >> (line % 8) & 1 != 0;
            driven && (self.settings.all_points || set != self.settings.inverse)
        };
        let icons = (0..width).filter(|_| icon_row).map(|x| lit(x, height)).collect();
        Screen::from_fn(width.into(), height.into(), |x, y| lit(x as u8, y as u8))
            .with_icons(icons)
            .with_drive(if driven { self.drive() } else { 0.0 })
    }

    /// A lit dot's voltage over the one at which the glass looks best.
    fn drive(&self) -> f32 {
        let Module { fittings, best_with_a3, duty, supply, .. } = *self.module;
        let Some(best) = fittings.best_drive else { return 1.0 };
        let v0 = if supply.feeds_v0() { best.into() } else { self.settings.v0_millivolts() as f32 };
        v0 * duty.lit_share(self.settings.bias_a3)
            / (f32::from(best) * duty.lit_share(best_with_a3))
    }
}
