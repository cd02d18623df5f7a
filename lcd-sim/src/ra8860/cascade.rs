//! Several chips as one display.

use fastrand::Rng;
use lcd_common::glass::{Dot, Field};

use super::color::Color;
use super::model::Ra8860Model;
use super::state::Snapshot;
use crate::segment::Dots;
use crate::{Board, Model};

/// A master and up to seven slaves behind one glass. Clones refer to the same chips.
///
/// The SEG numbers run on from chip to chip: after a [`Module`](super::Module) of 40 lines, the next
/// chip's SEG0 is SEG40.
#[derive(Clone, Debug)]
pub struct CascadeModel {
    pub(super) chips: Vec<Ra8860Model>,
}

impl CascadeModel {
    /// The master and then the slaves, each with its own SEG numbers.
    pub fn chips(&self) -> &[Ra8860Model] {
        &self.chips
    }

    /// What the glass shows now.
    pub fn dots(&self) -> Dots {
        self.chips[0].chain(|chain, _, now| chain.dots(0..self.chips.len(), now))
    }

    /// What a field shows now. Short for [`Dots::text`].
    pub fn text(&self, field: Field) -> String {
        self.dots().text(field)
    }

    /// See [`Ra8860Model::color`].
    pub fn color(&self, dot: Dot) -> Option<Color> {
        let mut seg = dot.seg();
        for chip in &self.chips {
            match seg.checked_sub(chip.controller(|chip| chip.module.segments.into())) {
                Some(rest) => seg = rest,
                None => return chip.color(Dot::new(seg, dot.com())),
            }
        }
        None
    }
}

/// Each call reaches every chip.
impl Model for CascadeModel {
    type Snapshot = Vec<Snapshot>;

    fn board(&self) -> &Board {
        self.chips[0].board()
    }

    fn snapshot(&self) -> Vec<Snapshot> {
        self.chips.iter().map(Model::snapshot).collect()
    }

    fn is_showing(&self) -> bool {
        self.chips.iter().all(Model::is_showing)
    }

    fn scramble(&self, seed: u64) {
        let mut seeds = Rng::with_seed(seed);
        self.chips.iter().for_each(|chip| chip.scramble(seeds.u64(..)));
    }

    fn power_cycle(&self) {
        self.chips.iter().for_each(Model::power_cycle);
    }

    fn mark(&self) {
        self.chips.iter().for_each(Model::mark);
    }

    fn blanked_since_mark(&self) -> bool {
        self.chips.iter().any(Model::blanked_since_mark)
    }

    fn reset_since_mark(&self) -> bool {
        self.chips.iter().any(Model::reset_since_mark)
    }

    fn peak_drive_millivolts(&self) -> Option<u32> {
        self.chips.iter().filter_map(Model::peak_drive_millivolts).max()
    }

    fn assume_running(&self) {
        self.chips.iter().for_each(Model::assume_running);
    }
}
