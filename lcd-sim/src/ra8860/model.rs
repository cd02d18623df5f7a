//! What a test can see of one chip and do to it.

use fastrand::Rng;
use lcd_common::glass::{Dot, Field};

use super::chain::Chain;
use super::color::Color;
use super::controller::Controller;
use super::link::Ra8860;
use super::state::{Settings, Snapshot};
use crate::board::Attached;
use crate::model::Marks;
use crate::segment::Dots;
use crate::{Board, Model};

/// An RA8860 with its glass. Clones refer to the same chip. See also [`Model`].
#[derive(Clone, Debug)]
pub struct Ra8860Model(pub(super) Attached<Ra8860>);

impl Ra8860Model {
    /// Runs `action` with the chain, this chip's place in it and the time.
    pub(super) fn chain<R>(&self, action: impl FnOnce(&mut Chain, usize, u64) -> R) -> R {
        self.0.with(|chip, cx| action(&mut chip.chain.borrow_mut(), chip.index, cx.now()))
    }

    pub(super) fn controller<R>(&self, action: impl FnOnce(&mut Controller) -> R) -> R {
        self.chain(|chain, index, _| action(&mut chain.chips[index]))
    }

    /// What the glass shows now, in the light of the backlight.
    pub fn dots(&self) -> Dots {
        self.chain(|chain, index, now| chain.dots(index..index + 1, now))
    }

    /// What a field shows now. Short for [`Dots::text`].
    pub fn text(&self, field: Field) -> String {
        self.dots().text(field)
    }

    /// The colour that a dot has now, given a white backlight. `None` while the glass is not driven,
    /// and for a dot that the module lacks.
    pub fn color(&self, dot: Dot) -> Option<Color> {
        self.chain(|chain, index, now| chain.color(index, dot, now))
    }

    /// The registers.
    pub fn settings(&self) -> Settings {
        self.controller(|chip| chip.settings)
    }

    /// V0, while the regulator runs on its own reference and divider.
    pub fn v0_millivolts(&self) -> Option<u32> {
        self.settings().v0_millivolts()
    }

    /// How many of the 80 bytes of RAM still held noise when the display was last switched on; `None`
    /// if it never was. This is no rule, since the datasheet's demo program clears just after.
    pub fn noise_at_display_on(&self) -> Option<usize> {
        self.controller(|chip| chip.noise_at_display_on)
    }

    /// Whether a byte of RAM was written since power-up or a scramble.
    ///
    /// # Panics
    /// Unless `row` is 0 or 1, and `column` is at most 27h.
    pub fn is_written(&self, row: u8, column: u8) -> bool {
        assert!(row < 2 && column <= 0x27, "no RAM in row {row}, column {column:02X}h");
        self.controller(|chip| chip.memory.is_written(row.into(), column.into()))
    }

    /// Whether the chip waits for a command's parameter.
    pub fn is_mid_access(&self) -> bool {
        self.controller(|chip| chip.parser.is_mid_command())
    }
}

impl Model for Ra8860Model {
    type Snapshot = Snapshot;

    fn board(&self) -> &Board {
        self.0.board()
    }

    fn snapshot(&self) -> Snapshot {
        self.controller(|chip| chip.memory.snapshot(chip.settings))
    }

    fn is_showing(&self) -> bool {
        self.chain(|chain, index, _| chain.is_showing(index))
    }

    /// The noise reaches the blink flags, the addresses and the sleep bit too. It may leave the chip
    /// waiting for a parameter, or in the middle of writing or reading RAM.
    fn scramble(&self, seed: u64) {
        self.controller(|chip| chip.scramble(&mut Rng::with_seed(seed)));
    }

    fn power_cycle(&self) {
        self.0.with(|chip, cx| chip.decoder.reset(cx));
        self.chain(|chain, index, now| chain.change(index, |chip| chip.power_cycle(now)));
    }

    fn mark(&self) {
        self.controller(|chip| chip.marks = Marks::default());
    }

    fn blanked_since_mark(&self) -> bool {
        self.controller(|chip| chip.marks.blanked)
    }

    fn reset_since_mark(&self) -> bool {
        self.controller(|chip| chip.marks.reset)
    }

    fn peak_drive_millivolts(&self) -> Option<u32> {
        self.controller(|chip| chip.marks.peak_drive)
    }

    /// The chip is taken to show 8 colours at 1/2 duty. Data does nothing until `2F` has set the address.
    fn assume_running(&self) {
        self.chain(|chain, index, _| chain.assume_running(index));
    }
}
