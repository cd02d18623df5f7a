//! A master with its slaves, which take their clock, drive voltages and backlight from it.
//! A chip on its own is a master without slaves.

use std::ops::Range;

use lcd_common::glass::Dot;

use super::color::Color;
use super::controller::Controller;
use super::leds;
use super::module::Module;
use super::sequence::Step;
use super::state::{CLOCK_OUT, Settings};
use crate::board::Context;
use crate::segment::Dots;

pub(super) struct Chain {
    /// The master and then the slaves.
    pub chips: Vec<Controller>,
}

impl Chain {
    pub fn new(modules: impl IntoIterator<Item = Module>) -> Self {
        Self { chips: modules.into_iter().map(Controller::new).collect() }
    }

    pub fn write(&mut self, cx: &mut Context<'_>, index: usize, a0: bool, byte: u8) {
        let Some((command, parameter)) = self.chips[index].write(cx, a0, byte) else { return };
        let before = self.chips[index].settings;
        // Noise that the MCU is busy replacing is not its fault, and a reset is always in order.
        let is_judged = command != 0x01 && !self.chips.iter().any(Controller::is_noisy);
        self.change(index, |chip| chip.execute(cx, command, parameter));
        self.chips[index].history.note_command(cx.now(), command);
        if is_judged {
            Step { chips: &self.chips, index, command, before }.check(cx);
            let Controller { history, settings, .. } = &mut self.chips[index];
            history.note_change(cx.now(), &before, settings);
        }
        if index == 0 && matches!(command, 0x11 | 0x28 | 0xA1..=0xA6 | 0xD4) {
            let master = &self.chips[0];
            leds::check_overlap(cx, &master.settings, |led| master.is_led_chosen(led));
        }
    }

    pub fn assume_running(&mut self, index: usize) {
        let power = match (index, self.chips.len()) {
            (0, 1) => self.chips[0].module.power(),
            (0, _) => self.chips[0].module.power() | CLOCK_OUT,
            _ => Settings::RESET.power,
        };
        self.chips[index].assume_running(power);
    }

    /// Changes one chip, and marks each whose glass that blanks.
    pub fn change(&mut self, index: usize, change: impl FnOnce(&mut Controller)) {
        let showing = |chain: &Self| {
            let showing = (0..chain.chips.len()).filter(|&index| chain.is_showing(index));
            showing.fold(0_u8, |bits, index| bits | 1 << index)
        };
        let showed = showing(self);
        change(&mut self.chips[index]);
        let blanked = showed & !showing(self);
        for (index, chip) in self.chips.iter_mut().enumerate() {
            chip.marks.blanked |= blanked >> index & 1 != 0;
        }
    }

    fn is_driven(&self, index: usize) -> bool {
        let (master, settings) = (&self.chips[0], &self.chips[index].settings);
        let has_clock = index == 0 || master.settings.sends_clock();
        settings.display_on && !settings.sleep && has_clock && master.has_drive()
    }

    pub fn is_showing(&self, index: usize) -> bool {
        self.is_driven(index) && !self.chips[index].settings.all_points
    }

    /// The colour of a dot, by the chip's own SEG numbers.
    pub fn color(&self, index: usize, dot: Dot, now: u64) -> Option<Color> {
        let Controller { module, settings, memory, blink_started, .. } = &self.chips[index];
        let (seg, com) = (dot.seg(), dot.com());
        if !self.is_driven(index) || seg >= module.segments.into() || com > 1 {
            return None;
        }
        let row = com ^ u8::from(settings.commons_reversed);
        let is_scanned = seg / 2 <= settings.last_column.into() && (com == 0 || settings.half_duty);
        let frames_per_second = 65 + 10 * u128::from(self.chips[0].settings.frame_rate);
        let frames = u128::from(now - blink_started) * frames_per_second / 1_000_000_000;
        let blinked_off = frames / (4 << settings.blink_interval) % 2 == 1;
        let code = if is_scanned && settings.all_points {
            0xF
        } else if !is_scanned || blinked_off && memory.blinks(seg, row) {
            0x0
        } else {
            memory.code(seg, row)
        };
        Some(Color::of(code, settings, module))
    }

    /// The glass of the chips at `indices`, with their SEG lines numbered one after the other.
    pub fn dots(&self, indices: Range<usize>, now: u64) -> Dots {
        let Controller { module, settings, .. } = &self.chips[0];
        let ground = if module.normally_black { Color::Black } else { Color::White };
        let lines = indices.flat_map(|index| {
            (0..self.chips[index].module.segments).map(move |seg| (index, u16::from(seg)))
        });
        let dots = (0..).zip(lines).flat_map(|(number, (index, seg))| {
            [0, 1].map(|com| {
                let color = self.color(index, Dot::new(seg, com), now).unwrap_or(ground);
                (Dot::new(number, com), color.lit_by(settings, module))
            })
        });
        let v0 = settings.v0_millivolts().zip(module.fittings.best_drive);
        let drive = v0.map_or(1000, |(v0, best)| v0 * 1000 / u32::from(best));
        Dots::backlit(drive, ground.lit_by(settings, module), dots)
    }
}
